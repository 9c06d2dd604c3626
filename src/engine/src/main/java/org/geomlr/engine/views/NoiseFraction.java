package org.geomlr.engine.views;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.geomlr.engine.math.Cholesky;
import org.geomlr.engine.math.Covariances;
import org.geomlr.engine.math.Eigenbasis;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.math.Rows;

/**
 * The minimum noise fraction transform (Green et al. 1988): the components that vary most over the scene and least
 * between neighbours. They come in units of noise, each shrunk by its share of noise.
 */
final class NoiseFraction {
    /** The larger differences are edges, not noise. */
    private static final double QUIET_SHARE = 0.7;

    /** A little of all the differences stays, or a band that was resampled from a coarser grid would seem noiseless. */
    private static final double UNTRIMMED_WEIGHT = 0.03;

    /** The least noise variance of a standardised channel, which keeps duplicates and clean images solvable. */
    private static final double FLOOR = 1e-5;

    private static final double LEAST_GAIN = 0.05;
    private static final double LEAST_RATIO = 0.5;

    private NoiseFraction() {}

    /**
     * Between one and {@code most} components.
     *
     * @param halfDifferences half the differences between neighbours, one row a pair
     */
    static Projection fit(float[][] pixels, float[][] halfDifferences, int most) {
        float[] mean = Covariances.mean(pixels);
        DMatrixRMaj covariance = Covariances.about(mean, pixels);
        DMatrixRMaj whitener = whitener(noise(halfDifferences, mean.length));
        DMatrixRMaj half = CommonOps_DDRM.mult(whitener, covariance, null);
        Eigenbasis basis = Eigenbasis.of(CommonOps_DDRM.multTransB(half, whitener, null));
        double[] ratios = basis.values();
        int size = (int) Math.max(
                1,
                Arrays.stream(ratios).limit(most).filter(r -> r > LEAST_RATIO).count());
        float[][] axes =
                narrow(CommonOps_DDRM.mult(FloatMatrices.widen(Arrays.copyOf(basis.vectors(), size)), whitener, null));
        for (int c = 0; c < size; c++) {
            Rows.affine(axes[c], (float) Math.max(LEAST_GAIN, 1 - 1 / ratios[c]), 0, axes[c], mean.length);
        }
        return Projection.centredOn(mean, axes);
    }

    private static DMatrixRMaj noise(float[][] halfDifferences, int channels) {
        // The variance of half a difference is half that of the noise.
        DMatrixRMaj all = Covariances.aboutZero(halfDifferences, channels);
        CommonOps_DDRM.scale(2, all);
        if (halfDifferences.length == 0) {
            return all;
        }
        DMatrixRMaj quiet = Covariances.aboutZero(quietest(halfDifferences, whitener(all)), channels);
        return CommonOps_DDRM.add(2 * (1 - UNTRIMMED_WEIGHT), quiet, UNTRIMMED_WEIGHT, all, null);
    }

    private static float[][] quietest(float[][] differences, DMatrixRMaj whitener) {
        float[] sizes = new float[differences.length];
        for (float[] component : FloatMatrices.product(narrow(whitener), FloatMatrices.transpose(differences))) {
            Rows.addSquares(sizes, component, sizes.length);
        }
        float[] sorted = sizes.clone();
        Arrays.sort(sorted);
        // The slack keeps ties together, whichever way they were rounded.
        float limit = sorted[(int) (QUIET_SHARE * sorted.length)] * 1.001f;
        return FloatMatrices.rows(
                differences,
                IntStream.range(0, sizes.length).filter(i -> sizes[i] <= limit).toArray());
    }

    private static DMatrixRMaj whitener(DMatrixRMaj noise) {
        double[][] rows = new double[noise.numRows][];
        // Rounding leaves errors in proportion to the whole.
        double floor = FLOOR + 1e-7 * CommonOps_DDRM.trace(noise);
        for (int i = 0; i < rows.length; i++) {
            rows[i] = Arrays.copyOfRange(noise.data, i * rows.length, (i + 1) * rows.length);
            rows[i][i] += floor;
        }
        return new DMatrixRMaj(Cholesky.of(rows).inverseFactor());
    }

    private static float[][] narrow(DMatrixRMaj matrix) {
        double[][] rows = new double[matrix.numRows][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(matrix.data, i * matrix.numCols, (i + 1) * matrix.numCols));
        return FloatMatrices.narrow(rows);
    }
}
