package org.geomlr.engine.questions;

import java.util.function.IntToDoubleFunction;
import org.geomlr.engine.math.Rows;

/**
 * Greedy A-optimal design for a Gaussian process (Cohn, Ghahramani and Jordan, 1996). A label at point i takes
 * Cᵢⱼ² / (Cᵢᵢ + r) off the variance at point j, whatever its class, so a whole batch can be chosen ahead.
 */
final class VarianceReduction {
    private final float[][] covariance;
    private final double ridge;
    private final boolean[] taken;

    /**
     * @param covariance among the points; used up
     * @param ridge the variance of a label's noise, above 0
     */
    VarianceReduction(float[][] covariance, double ridge) {
        this.covariance = covariance;
        this.ridge = ridge;
        this.taken = new boolean[covariance.length];
    }

    /** By how much a label at a point would lower the weighted sum of all variances. */
    double gain(int point, float[] weights) {
        float[] row = covariance[point];
        double sum = 0;
        for (int j = 0; j < row.length; j++) {
            sum += weights[j] * row[j] * row[j];
        }
        return sum / (variance(point) + ridge);
    }

    private double variance(int point) {
        return Math.max(0, covariance[point][point]);
    }

    /** Takes the point with the highest score of those that are left, of which there must be one. */
    int takeBest(IntToDoubleFunction score) {
        int best = -1;
        double highest = 0;
        for (int i = 0; i < taken.length; i++) {
            if (!taken[i]) {
                double value = score.applyAsDouble(i);
                if (best < 0 || value > highest) {
                    best = i;
                    highest = value;
                }
            }
        }
        take(best);
        return best;
    }

    /** Conditions the process on a label at a point. */
    void take(int point) {
        taken[point] = true;
        float[] row = covariance[point].clone();
        double total = variance(point) + ridge;
        for (int i = 0; i < row.length; i++) {
            Rows.addScaled(covariance[i], (float) (-row[i] / total), row, row.length);
        }
    }
}
