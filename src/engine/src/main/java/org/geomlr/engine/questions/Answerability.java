package org.geomlr.engine.questions;

import java.util.Arrays;
import org.geomlr.engine.math.Cholesky;
import org.geomlr.engine.math.Quantile;
import org.geomlr.engine.math.Rows;
import org.geomlr.engine.views.Points;

/** How likely a pixel is to get an answer: less on an edge, and less on ground like that of skipped questions. */
final class Answerability {
    /** So large a share of the pixels count as lying on no edge. */
    private static final double EVEN_SHARE = 0.7;

    /** Roads and towns are all edges, and still need labels. */
    private static final float ON_AN_EDGE = 0.2f;

    private static final double RIDGE = 0.15;
    private static final float LEAST_CHANCE = 0.05f;

    private Answerability() {}

    /** From 0 to 1 for each pixel of a pool. */
    static float[] byEvenness(PixelPool pool) {
        float edge = Math.max(Float.MIN_NORMAL, Quantile.of(pool.roughness().clone(), EVEN_SHARE));
        float[] even = new float[pool.size()];

        for (int i = 0; i < even.length; i++) {
            even[i] = ON_AN_EDGE + (1 - ON_AN_EDGE) / (1 + (float) StrictMath.pow(pool.roughness()[i] / edge, 4));
        }
        return even;
    }

    /**
     * The square of a Gaussian-process regression of answered (1) against skipped (0).
     *
     * @param asked the answered pixels, and then the skipped ones
     */
    static float[] byAnswers(PixelPool pool, Points asked, int answered, GroundKernel kernel) {
        int n = asked.size();
        float[][] among = kernel.between(asked, asked);
        double[][] matrix = new double[n][n];
        double[] residuals = new double[n];
        double mean = (answered + 1) / (n + 1.0);
        for (int i = 0; i < n; i++) {
            float[] row = among[i];
            Arrays.setAll(matrix[i], j -> row[j]);
            matrix[i][i] += RIDGE;
            residuals[i] = (i < answered ? 1 : 0) - mean;
        }
        double[] duals = Cholesky.of(matrix).solve(residuals);
        float[][] likeness = kernel.between(asked, pool.points());
        float[] chance = new float[pool.size()];
        Arrays.fill(chance, (float) mean);
        for (int i = 0; i < n; i++) {
            Rows.addScaled(chance, (float) duals[i], likeness[i], chance.length);
        }
        Rows.clamp(chance, LEAST_CHANCE, 1, chance.length);
        Rows.multiply(chance, chance, chance.length);
        return chance;
    }
}
