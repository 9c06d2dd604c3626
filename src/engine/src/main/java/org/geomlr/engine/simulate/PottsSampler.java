package org.geomlr.engine.simulate;

import java.util.Arrays;
import java.util.Random;

/**
 * Draws labels from the Potts prior on four neighbours by Gibbs sampling. A strong prior would end with one class
 * everywhere, so the number of sweeps from a random start sets the size of the patches.
 */
final class PottsSampler {
    private final int width;
    private final int height;
    private final Random random;
    private final short[] labels;
    private final double[] odds;
    private final double attraction;

    private PottsSampler(int width, int height, int classes, double mu, Random random) {
        this.width = width;
        this.height = height;
        this.random = random;
        labels = new short[Math.multiplyExact(width, height)];
        odds = new double[classes];
        attraction = StrictMath.exp(mu);
        for (int i = 0; i < labels.length; i++) {
            labels[i] = (short) random.nextInt(classes);
        }
    }

    static short[] draw(int width, int height, int classes, double mu, int sweeps, Random random) {
        PottsSampler sampler = new PottsSampler(width, height, classes, mu, random);
        // Like a chequerboard: row by row, the patches would lean one way.
        for (int half = 0; half < 2 * sweeps; half++) {
            for (int y = 0; y < height; y++) {
                for (int x = (y + half) % 2; x < width; x += 2) {
                    sampler.redraw(x, y);
                }
            }
        }
        return sampler.labels;
    }

    private void redraw(int x, int y) {
        Arrays.fill(odds, 1);
        favour(x - 1, y);
        favour(x + 1, y);
        favour(x, y - 1);
        favour(x, y + 1);
        double total = 0;
        for (double odd : odds) {
            total += odd;
        }
        short label = 0;
        for (double left = random.nextDouble() * total - odds[0]; left > 0 && label < odds.length - 1; ) {
            left -= odds[++label];
        }
        labels[y * width + x] = label;
    }

    private void favour(int x, int y) {
        if (x >= 0 && x < width && y >= 0 && y < height) {
            odds[labels[y * width + x]] *= attraction;
        }
    }
}
