package org.geomlr.engine.auto;

import java.util.stream.IntStream;
import org.geomlr.engine.filter.DomainTransform;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.Covariances;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.math.Planes;
import org.geomlr.engine.math.Rows;

/**
 * Lets the classes around a pixel, and those of the whole scene, be its prior. This settles doubts over distances that
 * a prior on neighbours cannot span; but it changes the odds by a bounded factor, so a pixel that is sure of itself,
 * such as a road's, stays.
 *
 * @param radius in cells
 * @param floor what a class that is absent all around still weighs, beside 1 more for one that is everywhere. The odds
 *     go by the root of that weight.
 * @param factors what each class's share of the training scene multiplies its odds by
 */
record Surroundings(float radius, float floor, float[] factors) {
    private static final float RADIUS = 12;
    private static final float FLOOR = 0.2f;
    private static final double SCENE_POWER = 0.3;

    /** From the probabilities of pixels that stand for the scene, one row a class. Uses them up. */
    static Surroundings fit(float[][] probabilities) {
        Rows.multiplyAndNormalise(probabilities, probabilities);
        float[] shares = Covariances.mean(FloatMatrices.transpose(probabilities));
        for (int k = 0; k < shares.length; k++) {
            shares[k] = (float) StrictMath.pow(shares[k] + FLOOR / shares.length, SCENE_POWER);
        }
        return new Surroundings(RADIUS, FLOOR, shares);
    }

    static Surroundings restore(State state, int classes) {
        float[] factors = state.floats("factors", classes);
        State.require(IntStream.range(0, classes).allMatch(k -> factors[k] > 1e-3 && factors[k] < 1e3), "factors");
        return new Surroundings(state.positive("radius"), state.positive("floor"), factors);
    }

    State state() {
        return State.EMPTY.with("radius", radius).with("floor", floor).with("factors", factors);
    }

    /**
     * Multiplies the odds that the wide views give each cell. All are by class, row and column.
     *
     * @param own the odds that the own views give one pixel of each cell; used up
     */
    void weigh(float[][][] wide, float[][][] own, boolean[][] valid) {
        int width = valid[0].length;
        for (int y = 0; y < valid.length; y++) {
            float[][] votes = Planes.row(own, y);
            Rows.multiplyAndNormalise(votes, Planes.row(wide, y));
            for (float[] row : votes) {
                // Squared, so that a cell votes mostly for its best class.
                Rows.affine(row, 1, 1e-6f, row, width);
            }
            Rows.multiplyAndNormalise(votes, votes);
        }
        DomainTransform.blur(own, valid, radius);
        for (int k = 0; k < factors.length; k++) {
            float square = factors[k] * factors[k];
            for (int y = 0; y < valid.length; y++) {
                Rows.affine(own[k][y], square, square * floor, own[k][y], width);
                Rows.sqrt(own[k][y], width);
                Rows.multiply(wide[k][y], own[k][y], width);
            }
        }
    }
}
