package org.geomlr.engine.views;

import java.util.Arrays;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.math.KMeans;
import org.geomlr.engine.math.Moments;
import org.geomlr.engine.math.PlanePool;
import org.geomlr.engine.math.Quantile;
import org.geomlr.engine.math.Rows;
import org.geomlr.engine.math.Spread;

/**
 * The commonest kinds of pixel in a scene: k-means centres of its leading denoised components. A pixel belongs to each
 * by 1 / (d² + softness)³.
 *
 * @param gains what each component is multiplied by before d is taken
 * @param centres one row a centre
 */
record Clusters(float[] gains, float[][] centres, float softness) {
    private static final int COMPONENTS = 6;
    private static final int CENTRES = 16;
    private static final int MAX_PIXELS = 3000;

    /** Keeps the cubes within what a float holds. */
    private static final float FARTHEST = 1e6f;

    /** From components, one column a pixel. */
    static Clusters fit(float[][] components) {
        int[] some = Spread.indices(components[0].length, MAX_PIXELS);
        float[] gains = new float[Math.min(COMPONENTS, components.length)];
        float[][] scaled = new float[gains.length][some.length];
        for (int c = 0; c < gains.length; c++) {
            gains[c] = (float) StrictMath.pow(Moments.of(components[c]).variance() + 1e-12, -0.25);
            for (int i = 0; i < some.length; i++) {
                scaled[c][i] = gains[c] * components[c][some[i]];
            }
        }
        float[][] centres = KMeans.centres(FloatMatrices.transpose(scaled), CENTRES);
        float typical = Quantile.of(KMeans.nearest(centres, scaled, new int[some.length]), 0.5);
        return new Clusters(gains, centres, Math.max(typical, 1e-3f));
    }

    static Clusters restore(State state, int components) {
        Clusters clusters = new Clusters(state.floats("gains"), state.matrix("centres"), state.positive("softness"));
        State.require(clusters.gains.length > 0 && clusters.gains.length <= components, "gains");
        State.require(FloatMatrices.columns(clusters.centres) == clusters.gains.length, "centres");
        return clusters;
    }

    State state() {
        return State.EMPTY.with("gains", gains).with("centres", centres).with("softness", softness);
    }

    int size() {
        return centres.length;
    }

    /** Each pixel's share in each cluster. Both are by plane, row and column. */
    float[][][] shares(float[][][] components, PlanePool pool) {
        int width = components[0][0].length;
        float[][][] shares = pool.planes(size());
        float[][] scaled = new float[gains.length][width];
        float[] sums = new float[width];
        for (int y = 0; y < components[0].length; y++) {
            for (int c = 0; c < gains.length; c++) {
                Rows.affine(components[c][y], gains[c], 0, scaled[c], width);
            }
            Arrays.fill(sums, 0);
            for (int k = 0; k < size(); k++) {
                Rows.squaredDistances(scaled, centres[k], softness, shares[k][y]);
                invertAndCube(shares[k][y], softness, sums);
            }
            Rows.invert(sums, width);
            for (float[][] plane : shares) {
                Rows.multiply(plane[y], sums, width);
            }
        }
        return shares;
    }

    private static void invertAndCube(float[] squares, float unit, float[] sums) {
        for (int j = 0; j < sums.length; j++) {
            float inverse = unit / squares[j] + 1 / FARTHEST;
            squares[j] = inverse * inverse * inverse;
            sums[j] += squares[j];
        }
    }
}
