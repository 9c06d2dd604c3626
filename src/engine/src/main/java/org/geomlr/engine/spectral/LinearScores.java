package org.geomlr.engine.spectral;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.math.Loops;

/**
 * Weighted sums of features, each plus a constant.
 *
 * @param weights one row a score, one column a feature
 */
public record LinearScores(float[][] weights, float[] biases) {
    public static LinearScores restore(State state, int features) {
        LinearScores scores = new LinearScores(state.matrix("weights"), state.floats("biases"));
        State.require(FloatMatrices.columns(scores.weights) == features, "weights");
        State.require(scores.weights.length == scores.size(), "biases");
        return scores;
    }

    public int size() {
        return biases.length;
    }

    /** Fills the first {@code n} columns of the first {@link #size()} rows of {@code scores}. */
    public void compute(float[][] features, float[][] scores, int n) {
        Loops.best().multiply(weights, features, scores, n);
        for (int k = 0; k < biases.length; k++) {
            add(scores[k], biases[k], n);
        }
    }

    private static void add(float[] row, float constant, int n) {
        for (int j = 0; j < n; j++) {
            row[j] += constant;
        }
    }

    /** The features that have some weight. */
    public int[] usedFeatures() {
        return IntStream.range(0, FloatMatrices.columns(weights))
                .filter(f -> Arrays.stream(weights).anyMatch(row -> row[f] != 0))
                .toArray();
    }

    /** The same sums over only some of the features. */
    public LinearScores keeping(int[] features) {
        return new LinearScores(
                FloatMatrices.transpose(FloatMatrices.rows(FloatMatrices.transpose(weights), features)), biases);
    }

    public State state(String type) {
        return State.EMPTY.with("type", type).with("weights", weights).with("biases", biases);
    }
}
