package org.geomlr.engine.svm;

import java.util.Arrays;

/**
 * The slope of the sigmoid that best turns held-out decision values into probabilities (Platt, 1999). All pairs of
 * classes share it, and it has no offset: a few labels cannot fit a sigmoid for each pair.
 *
 * @param loss the mean cross-entropy at that slope
 */
record PlattScaling(double slope, double loss) {
    private static final double MIN_SLOPE = 0.5;
    private static final double MAX_SLOPE = 50;
    private static final int HALVINGS = 16;

    /** Fits at least one decision value, each signed so that it is positive if it is right. */
    static PlattScaling of(double[] margins) {
        double target = (margins.length + 1.0) / (margins.length + 2);
        double low = MIN_SLOPE;
        double high = MAX_SLOPE;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = Math.sqrt(low * high);
            double derivative = Arrays.stream(margins)
                    .map(margin -> margin * (1 / (1 + StrictMath.exp(-middle * margin)) - target))
                    .sum();
            low = derivative < 0 ? middle : low;
            high = derivative < 0 ? high : middle;
        }
        double slope = Math.sqrt(low * high);
        double loss = Arrays.stream(margins)
                .map(margin -> target * softplus(-slope * margin) + (1 - target) * softplus(slope * margin))
                .sum();
        return new PlattScaling(slope, loss / margins.length);
    }

    private static double softplus(double x) {
        return Math.max(x, 0) + StrictMath.log1p(StrictMath.exp(-Math.abs(x)));
    }
}
