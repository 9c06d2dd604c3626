package org.geomlr.engine.simulate;

/** Random values that depend only on a seed and a position, so that a landscape can be asked about any point. */
record Noise(long seed) {
    private static final int OCTAVES = 4;

    /** Another noise, independent of this one. */
    Noise branch(long key) {
        return new Noise(mix(seed + 0x9e3779b97f4a7c15L * (key + 1)));
    }

    /** The noise of one cell of a grid. */
    Noise branch(int column, int row) {
        return branch(((long) column << 32) + row);
    }

    /** From 0 to 1. */
    double uniform() {
        return (seed >>> 11) * 0x1p-53;
    }

    /** A smooth surface between 0 and 1, with a bump about every {@code scale} pixels. */
    double smooth(double x, double y, double scale) {
        int column = (int) Math.floor(x / scale);
        int row = (int) Math.floor(y / scale);
        double across = ease(x / scale - column);
        double upper = blend(branch(column, row), branch(column + 1, row), across);
        double lower = blend(branch(column, row + 1), branch(column + 1, row + 1), across);
        return upper + (lower - upper) * ease(y / scale - row);
    }

    /** The same with finer and finer detail, each octave turned so that the grid does not show. */
    double rough(double x, double y, double scale) {
        double sum = 0;
        double total = 0;
        double weight = 1;
        double u = x;
        double v = y;
        for (int octave = 0; octave < OCTAVES; octave++) {
            double turned = 1.7 * u - 1.1 * v;
            v = 1.1 * u + 1.7 * v;
            u = turned;
            sum += weight * branch(octave).smooth(u, v, 2 * scale);
            total += weight;
            weight /= 2;
        }
        return sum / total;
    }

    private static double blend(Noise left, Noise right, double share) {
        return left.uniform() + (right.uniform() - left.uniform()) * share;
    }

    private static double ease(double t) {
        return t * t * (3 - 2 * t);
    }

    /** The finaliser of SplitMix64. */
    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
