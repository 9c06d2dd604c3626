package org.geomlr.engine.select;

import java.util.List;
import org.geomlr.engine.logistic.Softmax;
import org.geomlr.engine.math.Eigenbasis;
import org.geomlr.engine.math.FloatMatrices;

/**
 * Ranks by the information that a label would give on the weights of a logistic model, ½ log(1 + Πₖpₖ · hᵀP⁻¹h). The
 * precision P of the weights is Böhning's bound on the Hessian, ½HHᵀ, plus a weak prior.
 */
final class MutualInformation {
    private static final double PRIOR_PRECISION = 1e-3;
    private static final int BATCH = 2048;

    private MutualInformation() {}

    /** The logarithm of Πₖpₖ · hᵀP⁻¹h, which ranks alike and does not underflow. */
    static double[] scores(FittedClassifier fitted, List<Candidate> pool) {
        float[][] known = features(fitted, fitted.examples().spectra());
        Eigenbasis basis = Eigenbasis.of(FloatMatrices.scatter(FloatMatrices.transpose(known)));
        double[] scores = new double[pool.size()];
        for (int from = 0; from < scores.length; from += BATCH) {
            List<Candidate> batch = pool.subList(from, Math.min(from + BATCH, scores.length));
            float[][] rotated = FloatMatrices.product(basis.vectors(), features(fitted, fitted.spectraOf(batch)));
            for (int j = 0; j < batch.size(); j++) {
                double variance = 0;
                for (int f = 0; f < rotated.length; f++) {
                    variance += rotated[f][j] * rotated[f][j] / (basis.values()[f] / 2 + PRIOR_PRECISION);
                }
                scores[from + j] = Uncertainty.logProduct(batch.get(j).probabilities()) + Math.log(variance);
            }
        }
        return scores;
    }

    private static float[][] features(FittedClassifier fitted, float[][] spectra) {
        return Softmax.withConstant(fitted.classifier().featuresOf(spectra));
    }
}
