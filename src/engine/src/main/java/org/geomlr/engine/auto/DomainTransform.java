package org.geomlr.engine.auto;

import org.geomlr.engine.math.Loops;

/**
 * The recursive edge-aware filter of Gastal and Oliveira (2011): a blur in which neighbours lie a given step apart, so
 * that little crosses a long one. Its cost does not depend on the radius.
 */
final class DomainTransform {
    private DomainTransform() {}

    /**
     * Smooths planes in place.
     *
     * @param radius the blur's standard deviation, in steps of length 1
     * @param rounds how often rows and columns take turns; a second round removes the streaks of the first
     */
    static void smooth(float[][][] planes, Links steps, double radius, int rounds) {
        double deviation = radius * Math.sqrt(3.0 / ((1 << (2 * rounds)) - 1)) * (1 << (rounds - 1));
        for (int round = 0; round < rounds; round++, deviation /= 2) {
            sweep(planes, steps, (float) (-Math.sqrt(2) / deviation));
        }
    }

    /** Each row is filtered along itself and then joined to the row above, while it is still in the cache. */
    private static void sweep(float[][][] planes, Links steps, float decay) {
        int height = steps.right().length;
        float[] shares = new float[steps.right()[0].length];
        for (int y = 0; y < height; y++) {
            alongRow(planes, y, shares(steps.right()[y], decay, shares));
            if (y > 0) {
                acrossRows(planes, y, y - 1, shares(steps.down()[y - 1], decay, shares));
            }
        }
        for (int y = height - 2; y >= 0; y--) {
            acrossRows(planes, y, y + 1, shares(steps.down()[y], decay, shares));
        }
    }

    private static float[] shares(float[] steps, float decay, float[] out) {
        Rows.affine(steps, decay, 0, out, out.length);
        Loops.best().exp(out, out.length);
        return out;
    }

    private static void acrossRows(float[][][] planes, int row, int previous, float[] shares) {
        for (float[][] plane : planes) {
            Rows.blend(plane[row], plane[previous], shares, shares.length);
        }
    }

    /** A pixel waits for the one before it, so four planes go together to keep the processor busy. */
    private static void alongRow(float[][][] planes, int y, float[] shares) {
        int last = planes.length - 1;
        for (int p = 0; p <= last; p += 4) {
            // A plane may be repeated: each step reads all four before it writes any.
            float[] b = planes[Math.min(p + 1, last)][y];
            float[] c = planes[Math.min(p + 2, last)][y];
            float[] d = planes[Math.min(p + 3, last)][y];
            rightwards(planes[p][y], b, c, d, shares);
            leftwards(planes[p][y], b, c, d, shares);
        }
    }

    private static void rightwards(float[] a, float[] b, float[] c, float[] d, float[] shares) {
        float lastA = a[0];
        float lastB = b[0];
        float lastC = c[0];
        float lastD = d[0];
        for (int x = 1; x < shares.length; x++) {
            float share = shares[x - 1];
            float own = 1 - share;
            lastA = own * a[x] + share * lastA;
            lastB = own * b[x] + share * lastB;
            lastC = own * c[x] + share * lastC;
            lastD = own * d[x] + share * lastD;
            a[x] = lastA;
            b[x] = lastB;
            c[x] = lastC;
            d[x] = lastD;
        }
    }

    private static void leftwards(float[] a, float[] b, float[] c, float[] d, float[] shares) {
        int end = shares.length - 1;
        float lastA = a[end];
        float lastB = b[end];
        float lastC = c[end];
        float lastD = d[end];
        for (int x = end - 1; x >= 0; x--) {
            float share = shares[x];
            float own = 1 - share;
            lastA = own * a[x] + share * lastA;
            lastB = own * b[x] + share * lastB;
            lastC = own * c[x] + share * lastC;
            lastD = own * d[x] + share * lastD;
            a[x] = lastA;
            b[x] = lastB;
            c[x] = lastC;
            d[x] = lastD;
        }
    }
}
