package org.geomlr.engine.svm;

import java.util.Arrays;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.Loops;
import org.geomlr.engine.spectral.Decision;
import org.geomlr.engine.spectral.LinearScores;

/**
 * Class probabilities from the odds within each pair of classes, in the closed form of Price et al. (1995): pₐ ∝ 1 / (1 +
 * Σ odds of b against a). It is exact when the odds agree with one distribution.
 *
 * @param logOdds of a against b, for the pairs a &lt; b in the order (0, 1), (0, 2), … (1, 2), …
 */
public record PairwiseCoupling(int classes, LinearScores logOdds) implements Decision {
    public static final String TYPE = "pairwise";

    /** The work and the model grow with the square of the number of classes. */
    static final int MAX_CLASSES = 64;

    /** Log-odds are cut off here. All odds are also divided by its exponential, since the loops take only exp(x ≤ 0). */
    private static final float LIMIT = 20;

    private static final float EVEN_ODDS = (float) StrictMath.exp(-LIMIT);

    public static PairwiseCoupling restore(State state, int features) {
        int classes = state.integer("classes", 2, MAX_CLASSES);
        LinearScores logOdds = LinearScores.restore(state, features);
        State.require(logOdds.size() == classes * (classes - 1) / 2, "classes");
        return new PairwiseCoupling(classes, logOdds);
    }

    @Override
    public void decide(float[][] features, float[][] probabilities, int n) {
        float[][] odds = new float[logOdds.size()][n];
        logOdds.compute(features, odds, n);
        for (int k = 0; k < classes; k++) {
            Arrays.fill(probabilities[k], 0, n, EVEN_ODDS);
        }
        for (int a = 0, pair = 0; a < classes; a++) {
            for (int b = a + 1; b < classes; b++, pair++) {
                exponentiate(odds[pair], n);
                addOdds(odds[pair], probabilities[a], probabilities[b], n);
            }
        }
        invertAndNormalize(probabilities, n);
    }

    private static void exponentiate(float[] logOdds, int n) {
        for (int j = 0; j < n; j++) {
            logOdds[j] = Math.max(-LIMIT, Math.min(LIMIT, logOdds[j])) - LIMIT;
        }
        Loops.best().exp(logOdds, n);
    }

    private static void addOdds(float[] odds, float[] againstA, float[] againstB, int n) {
        for (int j = 0; j < n; j++) {
            againstA[j] += EVEN_ODDS * EVEN_ODDS / odds[j];
            againstB[j] += odds[j];
        }
    }

    private void invertAndNormalize(float[][] values, int n) {
        float[] sums = new float[n];
        for (int k = 0; k < classes; k++) {
            for (int j = 0; j < n; j++) {
                values[k][j] = 1 / values[k][j];
                sums[j] += values[k][j];
            }
        }
        for (int k = 0; k < classes; k++) {
            for (int j = 0; j < n; j++) {
                values[k][j] /= sums[j];
            }
        }
    }

    @Override
    public State state() {
        return logOdds.state(TYPE).with("classes", classes);
    }
}
