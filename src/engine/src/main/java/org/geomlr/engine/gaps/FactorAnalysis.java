package org.geomlr.engine.gaps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.geomlr.engine.math.Cholesky;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.math.Quantile;
import org.geomlr.engine.math.Rows;
import org.geomlr.engine.math.Spread;
import org.geomlr.engine.math.UsualRange;

/**
 * Fits a {@link FactorModel} to pixels with gaps, by expectation-maximisation (Rubin and Thayer 1982). Each round also
 * whitens the factors (Liu, Rubin and Wu 1998), without which it would take hundreds of rounds.
 */
final class FactorAnalysis {
    private static final int MAX_PIXELS = 3000;
    private static final int ROUNDS = 10;

    /** Keeps bands that are nearly one from amplifying their differences. */
    private static final float LEAST_NOISE = 0.02f;

    /** Pixels that lack the same bands, standardised, with 0 in the gaps: one row a band. */
    private record Group(BitSet missing, float[][] bands) {}

    private final List<Group> groups = new ArrayList<>();
    private final FactorModel start;

    private FactorAnalysis(float[][] pixels, int bands) {
        int factors = Math.min(bands, FactorModel.MAX_FACTORS);
        start = new FactorModel(
                new float[bands],
                new float[bands],
                new float[bands],
                new float[bands],
                new float[bands][factors],
                new float[bands]);
        float[][] columns = pixels.length == 0 ? new float[bands][0] : FloatMatrices.transpose(pixels);
        Random random = new Random(1);
        for (int b = 0; b < bands; b++) {
            standardise(columns[b], b);
            start.noise()[b] = 0.5f;
            for (int f = 0; f < factors; f++) {
                start.loadings()[b][f] = (float) (random.nextGaussian() / Math.sqrt(factors));
            }
        }
        Map<BitSet, List<float[]>> byPattern = new LinkedHashMap<>();
        for (float[] pixel : FloatMatrices.transpose(columns)) {
            BitSet missing = new BitSet();
            for (int b = 0; b < bands; b++) {
                missing.set(b, Float.isNaN(pixel[b]));
                pixel[b] = Float.isNaN(pixel[b]) ? 0 : pixel[b];
            }
            byPattern.computeIfAbsent(missing, unused -> new ArrayList<>()).add(pixel);
        }
        byPattern.forEach(
                (missing, own) -> groups.add(new Group(missing, FloatMatrices.transpose(own.toArray(float[][]::new)))));
    }

    /** From one row a pixel, with NaN in the gaps. */
    static FactorModel fit(float[][] pixels, int bands) {
        FactorAnalysis analysis =
                new FactorAnalysis(FloatMatrices.rows(pixels, Spread.indices(pixels.length, MAX_PIXELS)), bands);
        FactorModel model = analysis.start;
        double[] offsets = new double[bands];
        for (int round = 0; round < ROUNDS && pixels.length > 0; round++) {
            model = analysis.improve(model, offsets);
        }
        for (int b = 0; b < bands; b++) {
            model.means()[b] += (float) offsets[b] * model.deviations()[b];
            model.lows()[b] -= (float) offsets[b];
            model.highs()[b] -= (float) offsets[b];
        }
        return model;
    }

    private void standardise(float[] values, int band) {
        float[] known = new float[values.length];
        int count = 0;
        for (float value : values) {
            if (!Float.isNaN(value)) {
                known[count++] = value;
            }
        }
        known = Arrays.copyOf(known, Math.max(1, count));
        UsualRange range = UsualRange.of(known);
        float deviation = (float) range.deviation(known);
        float mean = Quantile.of(known, 0.5);
        deviation = deviation > 1e-30f ? deviation : 1;
        start.means()[band] = mean;
        start.deviations()[band] = deviation;
        start.lows()[band] = (range.low() - mean) / deviation;
        start.highs()[band] = (range.high() - mean) / deviation;
        Rows.affine(values, 1 / deviation, -mean / deviation, values, values.length);
        Rows.clamp(values, start.lows()[band], start.highs()[band], values.length);
    }

    /** One round. The offsets are the standardised bands' means, and are updated. */
    private FactorModel improve(FactorModel model, double[] offsets) {
        int bands = model.bands();
        int size = model.factors() + 1;
        // Over the factors and a constant: their products, in all pixels and in those that lack a band, and with it.
        double[] all = new double[size * size];
        double[][] lacking = new double[bands][size * size];
        double[][] withBand = new double[bands][size];
        double[] squares = new double[bands];
        double[][] outerProducts = model.outerProducts();
        float[][] weights = model.weights();
        for (Group group : groups) {
            double[][] covariance = model.given(group.missing, outerProducts).covariance();
            float[][] factors = expectedFactors(group, weights, covariance, offsets);
            float[][] byPixel = FloatMatrices.transpose(factors);
            float[][] own = FloatMatrices.product(factors, byPixel);
            double[] products = new double[all.length];
            Arrays.setAll(
                    products,
                    i -> own[i / size][i % size]
                            + (Math.max(i / size, i % size) < size - 1
                                    ? byPixel.length * covariance[i / size][i % size]
                                    : 0));
            Rows.addScaled(all, 1, products, 0, all.length);
            group.missing.stream().forEach(b -> Rows.addScaled(lacking[b], 1, products, 0, all.length));
            for (int b = 0; b < bands; b++) {
                squares[b] += FloatMatrices.dot(group.bands[b], group.bands[b]);
                for (int f = 0; f < size && !group.missing.get(b); f++) {
                    withBand[b][f] += FloatMatrices.dot(group.bands[b], factors[f]);
                }
            }
        }
        float[][] loadings = new float[bands][size - 1];
        float[] noise = new float[bands];
        DMatrixRMaj root = rootOfCovariance(all, size);
        double pixels = all[all.length - 1];
        for (int b = 0; b < bands; b++) {
            double[][] normal = new double[size][size];
            for (int i = 0; i < all.length; i++) {
                // The ridge is one pixel's worth of the prior, for a band that few pixels have.
                normal[i / size][i % size] = all[i] - lacking[b][i] + (i / size == i % size ? 1 : 0);
            }
            double count = normal[size - 1][size - 1];
            double[] coefficients = Cholesky.of(normal).solve(withBand[b]);
            noise[b] =
                    (float) Math.max(LEAST_NOISE, (1 + squares[b] - Rows.dot(coefficients, withBand[b], size)) / count);
            offsets[b] = 0;
            for (int f = 0; f < size; f++) {
                offsets[b] += coefficients[f] * all[f * size + size - 1] / pixels;
                for (int g = 0; g <= f && f < size - 1; g++) {
                    loadings[b][g] += (float) (coefficients[f] * root.get(f, g));
                }
            }
        }
        return new FactorModel(model.means(), model.deviations(), model.lows(), model.highs(), loadings, noise);
    }

    /** One row a factor, and a last one of ones. */
    private static float[][] expectedFactors(Group group, float[][] weights, double[][] covariance, double[] offsets) {
        float[][] evidence = FloatMatrices.product(weights, group.bands);
        for (int f = 0; f < evidence.length; f++) {
            double shift = 0;
            for (int b = 0; b < offsets.length; b++) {
                shift += group.missing.get(b) ? 0 : weights[f][b] * offsets[b];
            }
            Rows.affine(evidence[f], 1, (float) -shift, evidence[f], evidence[f].length);
        }
        float[][] ones = new float[1][evidence[0].length];
        Arrays.fill(ones[0], 1);
        return FloatMatrices.stack(FloatMatrices.product(FloatMatrices.narrow(covariance), evidence), ones);
    }

    /** The lower Cholesky factor of the factors' covariance. */
    private static DMatrixRMaj rootOfCovariance(double[] products, int size) {
        double pixels = products[products.length - 1];
        DMatrixRMaj covariance = new DMatrixRMaj(size - 1, size - 1);
        for (int i = 0; i < size - 1; i++) {
            for (int j = 0; j < size - 1; j++) {
                double means = products[i * size + size - 1] * products[j * size + size - 1] / pixels;
                covariance.set(i, j, (products[i * size + j] - means) / pixels + (i == j ? 1e-4 : 0));
            }
        }
        var cholesky = DecompositionFactory_DDRM.chol(size - 1, true);
        return cholesky.decompose(covariance) ? cholesky.getT(null) : CommonOps_DDRM.identity(size - 1);
    }
}
