package org.geomlr.engine.features;

import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.math.Loops;
import org.geomlr.engine.math.Moments;

/** One feature exp(-γ‖x - c‖²) for each centre c. The bands should be centred, or the distances lose digits. */
public final class RbfKernel implements Features {
    static final String TYPE = "rbf";

    private final float[][] centers;
    private final float gamma;
    private final float[] squaredLengths;

    private RbfKernel(float[][] centers, float gamma) {
        this.centers = centers;
        this.gamma = gamma;
        squaredLengths = squaredLengths(FloatMatrices.transpose(centers), centers.length);
    }

    /**
     * A kernel on some pixels.
     *
     * @param bands one column a centre
     * @param sigma the width, relative to the root mean squared distance among the centres
     */
    public static RbfKernel on(float[][] bands, double sigma) {
        double meanSquaredDistance = 0;
        for (float[] band : bands) {
            meanSquaredDistance += 2 * Moments.of(band).variance();
        }
        double spread = meanSquaredDistance > 1e-12 ? meanSquaredDistance : 1;
        return new RbfKernel(FloatMatrices.transpose(bands), (float) (1 / (2 * sigma * sigma * spread)));
    }

    static RbfKernel restore(State state, int bands) {
        float[][] centers = state.matrix("centers");
        State.require(FloatMatrices.columns(centers) == bands, "centers");
        float gamma = (float) state.number("gamma");
        State.require(gamma > 0 && Float.isFinite(gamma), "gamma");
        return new RbfKernel(centers, gamma);
    }

    @Override
    public int size() {
        return centers.length;
    }

    @Override
    public void compute(float[][] bands, float[][] features, int n) {
        Loops loops = Loops.best();
        float[] lengths = squaredLengths(bands, n);
        loops.multiply(centers, bands, features, n);
        for (int c = 0; c < centers.length; c++) {
            toExponents(features[c], lengths, squaredLengths[c], gamma, n);
            loops.exp(features[c], n);
        }
    }

    private static void toExponents(float[] products, float[] lengths, float centerLength, float gamma, int n) {
        for (int j = 0; j < n; j++) {
            products[j] = Math.min(0, (products[j] + products[j] - lengths[j] - centerLength) * gamma);
        }
    }

    /** The sum of squares of each column. */
    static float[] squaredLengths(float[][] rows, int n) {
        float[] sums = new float[n];
        for (float[] row : rows) {
            addSquares(sums, row, n);
        }
        return sums;
    }

    private static void addSquares(float[] sums, float[] row, int n) {
        for (int j = 0; j < n; j++) {
            sums[j] += row[j] * row[j];
        }
    }

    @Override
    public RbfKernel keeping(int[] indices) {
        return new RbfKernel(FloatMatrices.rows(centers, indices), gamma);
    }

    @Override
    public State state() {
        return State.EMPTY.with("type", TYPE).with("gamma", gamma).with("centers", centers);
    }
}
