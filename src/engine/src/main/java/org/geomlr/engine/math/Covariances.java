package org.geomlr.engine.math;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** Moments of samples held as one row a pixel. */
public final class Covariances {
    /** So many products are summed in single precision, and those sums in double. */
    private static final int BLOCK = 256;

    private Covariances() {}

    public static float[] mean(float[][] samples) {
        double[] sum = new double[FloatMatrices.columns(samples)];
        for (float[] sample : samples) {
            for (int j = 0; j < sum.length; j++) {
                sum[j] += sample[j];
            }
        }
        float[] mean = new float[sum.length];
        for (int j = 0; j < sum.length; j++) {
            mean[j] = (float) (sum[j] / samples.length);
        }
        return mean;
    }

    public static DMatrixRMaj about(float[] mean, float[][] samples) {
        float[] negated = new float[mean.length];
        Rows.affine(mean, -1, 0, negated, mean.length);
        float[][] centred = FloatMatrices.copy(samples);
        for (float[] sample : centred) {
            Rows.add(sample, negated, mean.length);
        }
        return aboutZero(centred, mean.length);
    }

    /** The mean outer product; zero if there is no sample. */
    public static DMatrixRMaj aboutZero(float[][] samples, int size) {
        DMatrixRMaj moments = new DMatrixRMaj(size, size);
        for (int from = 0; from < samples.length; from += BLOCK) {
            float[][] block = Arrays.copyOfRange(samples, from, Math.min(from + BLOCK, samples.length));
            float[][] products = FloatMatrices.product(FloatMatrices.transpose(block), block);
            for (int i = 0; i < size; i++) {
                addRow(moments.data, i * size, products[i], 1.0 / samples.length);
            }
        }
        return moments;
    }

    private static void addRow(double[] sum, int offset, float[] row, double factor) {
        for (int j = 0; j < row.length; j++) {
            sum[offset + j] += factor * row[j];
        }
    }
}
