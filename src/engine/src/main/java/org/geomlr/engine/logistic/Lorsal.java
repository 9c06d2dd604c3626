package org.geomlr.engine.logistic;

import org.geomlr.engine.Workers;
import org.geomlr.engine.math.Eigenbasis;
import org.geomlr.engine.math.FloatMatrices;

/**
 * Logistic regression via variable splitting and augmented Lagrangian (Bioucas-Dias and Figueiredo, 2009). It raises
 * log-likelihood - λ‖W‖₁, and stops short of the maximum on purpose: that is part of its regularisation.
 *
 * <p>Each step solves a system in Böhning's bound on the Hessian, ½(I - 11ᵀ/K) ⊗ HHᵀ. In the eigenbasis of HHᵀ that is a
 * division, since the other factor has only two eigenvalues. All matrices have one row a class, but for the last class.
 */
final class Lorsal {
    static final int STEPS = 200;

    private static final float START_SCORE = 5;

    /** The first penalty and the ridge of the start follow λ, or the steps could not undo an overfitted start. */
    private static final double PENALTY_PER_LAMBDA = 0.1;

    private static final double RIDGE_PER_LAMBDA = 0.01;
    private static final double MIN_PENALTY = 1e-6;

    /** By how much the penalty β on the gap between the split weights grows from the first step to the last. */
    private static final double PENALTY_GROWTH = StrictMath.pow(1.05, STEPS);

    private final float[][] labels;
    private final double lambda;
    private final double[] eigenvalues;
    private final float[][] fromBasis;
    private final float[][] toBasis;
    private final float[][] basisByPixel;
    private final float[][] pixelByBasis;

    /**
     * Diagonalises the problem.
     *
     * @param features one row a feature, one column a pixel
     * @param labels one row a class, the last included, one column a pixel
     */
    Lorsal(float[][] features, float[][] labels, double lambda) {
        this.labels = labels;
        this.lambda = lambda;
        Eigenbasis basis = Eigenbasis.of(FloatMatrices.scatter(FloatMatrices.transpose(features)));
        eigenvalues = basis.values();
        fromBasis = basis.vectors();
        toBasis = FloatMatrices.transpose(fromBasis);
        basisByPixel = FloatMatrices.product(fromBasis, features);
        pixelByBasis = FloatMatrices.transpose(basisByPixel);
    }

    /** Scores to start from when none are known: high for a pixel's class and low for the others. */
    float[][] coldScores() {
        float[][] scores = new float[labels.length - 1][labels[0].length];
        for (int k = 0; k < scores.length; k++) {
            for (int j = 0; j < scores[k].length; j++) {
                scores[k][j] = START_SCORE * (2 * labels[k][j] - 1);
            }
        }
        return scores;
    }

    /** The sparse weights after some steps from those that best give the pixels {@code startScores}. */
    float[][] solve(float[][] startScores, int steps, Workers workers) {
        float[][] rotated = ridgeFit(startScores);
        float[][] gap = new float[rotated.length][eigenvalues.length];
        float[][] multipliers = FloatMatrices.copy(gap);
        float[][] sparse = FloatMatrices.product(rotated, fromBasis);
        double beta = Math.max(MIN_PENALTY, PENALTY_PER_LAMBDA * lambda);
        double growth = StrictMath.pow(PENALTY_GROWTH, 1.0 / steps);
        for (int step = 0; step < steps; step++) {
            workers.report("learning", step / (double) steps);
            ascend(rotated, FloatMatrices.product(gap, toBasis), beta);
            float[][] dense = FloatMatrices.product(rotated, fromBasis);
            for (int k = 0; k < dense.length; k++) {
                shrink(dense[k], sparse[k], multipliers[k], gap[k], (float) (lambda / beta));
            }
            beta *= growth;
        }
        return sparse;
    }

    private float[][] ridgeFit(float[][] scores) {
        float[][] rotated = FloatMatrices.product(scores, pixelByBasis);
        double ridge = Math.max(MIN_PENALTY, RIDGE_PER_LAMBDA * lambda);
        for (float[] row : rotated) {
            for (int f = 0; f < row.length; f++) {
                row[f] = (float) (row[f] / (eigenvalues[f] + ridge));
            }
        }
        return rotated;
    }

    /** Maximises the bound on the likelihood less the penalty, in place. */
    private void ascend(float[][] rotated, float[][] rotatedGap, double beta) {
        float[][] residuals = FloatMatrices.product(rotated, basisByPixel);
        Softmax.toResiduals(residuals, labels);
        float[][] gradient = FloatMatrices.product(residuals, pixelByBasis);
        for (int f = 0; f < eigenvalues.length; f++) {
            double sum = 0;
            for (int k = 0; k < rotated.length; k++) {
                sum += gradient[k][f] + beta * rotatedGap[k][f];
            }
            double mean = sum / rotated.length;
            double commonStep = mean / (eigenvalues[f] / (2 * labels.length) + beta);
            double ownRate = 1 / (eigenvalues[f] / 2 + beta);
            for (int k = 0; k < rotated.length; k++) {
                rotated[k][f] += (float) (commonStep + (gradient[k][f] + beta * rotatedGap[k][f] - mean) * ownRate);
            }
        }
    }

    /** Soft-thresholds the weights, updates the multipliers, and leaves in {@code gap} where the next step is drawn. */
    private static void shrink(float[] dense, float[] sparse, float[] multipliers, float[] gap, float threshold) {
        for (int f = 0; f < dense.length; f++) {
            float target = dense[f] - multipliers[f];
            multipliers[f] = -Math.max(-threshold, Math.min(threshold, target));
            sparse[f] = target + multipliers[f];
            gap[f] = sparse[f] + multipliers[f] - dense[f];
        }
    }
}
