package org.geomlr.engine.logistic;

import java.util.Arrays;
import org.geomlr.engine.features.Features;
import org.geomlr.engine.features.Scaling;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.math.Loops;
import org.geomlr.engine.spectral.Decision;
import org.geomlr.engine.spectral.LinearScores;
import org.geomlr.engine.spectral.SpectralClassifier;

/**
 * The decision of logistic regression.
 *
 * @param scores of all classes but the last, whose score is 0
 */
public record Softmax(LinearScores scores) implements Decision {
    public static final String TYPE = "softmax";

    /**
     * A classifier that computes only the features that have some weight.
     *
     * @param weights one row a class but the last, over the rows of {@link #withConstant}
     */
    static SpectralClassifier classifier(Scaling scaling, Features features, float[][] weights) {
        float[][] byFeature = FloatMatrices.transpose(weights);
        LinearScores scores = new LinearScores(
                FloatMatrices.transpose(Arrays.copyOfRange(byFeature, 1, byFeature.length)), byFeature[0]);
        int[] used = scores.usedFeatures();
        int[] kept = used.length > 0 ? used : new int[] {0};
        return new SpectralClassifier(scaling, features.keeping(kept), new Softmax(scores.keeping(kept)));
    }

    /** A row of ones, for the bias, and then the features. */
    public static float[][] withConstant(float[][] features) {
        float[] ones = new float[FloatMatrices.columns(features)];
        Arrays.fill(ones, 1);
        return FloatMatrices.stack(new float[][] {ones}, features);
    }

    /** Replaces the scores of all classes but the last by the labels less the probabilities. */
    static void toResiduals(float[][] scores, float[][] labels) {
        int n = scores[0].length;
        Loops.best().softmax(FloatMatrices.stack(scores, new float[1][n]), n);
        subtractFromLabels(scores, labels);
    }

    static void subtractFromLabels(float[][] probabilities, float[][] labels) {
        for (int k = 0; k < probabilities.length; k++) {
            subtractFrom(labels[k], probabilities[k]);
        }
    }

    private static void subtractFrom(float[] labels, float[] probabilities) {
        for (int j = 0; j < labels.length; j++) {
            probabilities[j] = labels[j] - probabilities[j];
        }
    }

    @Override
    public int classes() {
        return scores.size() + 1;
    }

    @Override
    public void decide(float[][] features, float[][] probabilities, int n) {
        scores.compute(features, probabilities, n);
        Arrays.fill(probabilities[scores.size()], 0, n, 0);
        Loops.best().softmax(probabilities, n);
    }

    @Override
    public State state() {
        return scores.state(TYPE);
    }
}
