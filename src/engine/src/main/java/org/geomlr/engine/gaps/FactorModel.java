package org.geomlr.engine.gaps;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.Cholesky;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.math.Rows;

/**
 * A Gaussian over the bands: a few common factors, and noise that each band has alone. Whatever bands a pixel lacks, its
 * factors follow from one small matrix, so the cost of a gap grows neither with the number of bands cubed nor with how
 * many are missing.
 *
 * @param means with the deviations, what standardises each band
 * @param lows with the highs, the standardised range within which each band is taken and estimated
 * @param loadings one row a standardised band and one column a factor
 * @param noise the variance of each standardised band that the factors leave
 */
record FactorModel(float[] means, float[] deviations, float[] lows, float[] highs, float[][] loadings, float[] noise) {
    static final int MAX_FACTORS = 16;

    /**
     * What is known of a pixel that lacks some bands.
     *
     * @param covariance that of its factors
     * @param unknown the share of all the bands' variance that is left
     */
    record Conditional(double[][] covariance, double unknown) {}

    static FactorModel restore(State state, int bands) {
        FactorModel model = new FactorModel(
                state.floats("means", bands),
                state.floats("deviations", bands),
                state.floats("lows", bands),
                state.floats("highs", bands),
                state.matrix("loadings"),
                state.floats("noise", bands));
        State.require(model.loadings.length == bands && model.factors() > 0 && model.factors() <= 256, "loadings");
        State.require(IntStream.range(0, bands).allMatch(b -> model.noise[b] > 0 && model.deviations[b] > 0), "noise");
        return model;
    }

    State state() {
        return State.EMPTY
                .with("means", means)
                .with("deviations", deviations)
                .with("lows", lows)
                .with("highs", highs)
                .with("loadings", loadings)
                .with("noise", noise);
    }

    int bands() {
        return means.length;
    }

    int factors() {
        return FloatMatrices.columns(loadings);
    }

    /** What turns standardised bands, with 0 in the gaps, into the evidence for each factor. One row a factor. */
    float[][] weights() {
        float[][] weights = FloatMatrices.transpose(loadings);
        for (float[] row : weights) {
            Rows.divide(row, noise, row.length);
        }
        return weights;
    }

    /** Each band's loadings times themselves, as one row. */
    double[][] outerProducts() {
        int size = factors();
        double[][] products = new double[bands()][size * size];
        for (int b = 0; b < products.length; b++) {
            float[] row = loadings[b];
            Arrays.setAll(products[b], i -> (double) row[i / size] * row[i % size]);
        }
        return products;
    }

    Conditional given(BitSet missing, double[][] outerProducts) {
        int size = factors();
        double[] seen = new double[size * size];
        double[] unseen = new double[size * size];
        double unknown = 0;
        for (int b = 0; b < bands(); b++) {
            boolean gap = missing.get(b);
            Rows.addScaled(gap ? unseen : seen, gap ? 1 : 1.0 / noise[b], outerProducts[b], 0, seen.length);
            unknown += gap ? noise[b] : 0;
        }
        double[][] precision = new double[size][];
        for (int i = 0; i < size; i++) {
            precision[i] = Arrays.copyOfRange(seen, i * size, (i + 1) * size);
            precision[i][i]++;
        }
        double[][] covariance =
                Cholesky.of(precision).inverseAt(IntStream.range(0, size).toArray());
        for (int i = 0; i < unseen.length; i++) {
            unknown += unseen[i] * covariance[i / size][i % size];
        }
        return new Conditional(covariance, unknown / bands());
    }
}
