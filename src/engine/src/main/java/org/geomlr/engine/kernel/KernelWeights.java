package org.geomlr.engine.kernel;

import java.util.Arrays;

/**
 * How the labels covary: a weighted sum of kernels, and noise.
 *
 * @param weights one a kernel, summing to 1
 * @param ridge the variance of the noise
 */
public record KernelWeights(double[] weights, double ridge) {
    /** From the matrix of each kernel. */
    public double[][] covariance(int size, Iterable<float[][]> kernels) {
        double[][] covariance = new double[size][size];
        int v = 0;
        for (float[][] kernel : kernels) {
            for (int i = 0; i < size; i++) {
                addScaled(covariance[i], weights[v], kernel[i]);
            }
            v++;
        }
        for (int i = 0; i < size; i++) {
            covariance[i][i] += ridge;
        }
        return covariance;
    }

    /** The other weights grow to make up for those below the limit, which become 0. */
    public KernelWeights withoutWeightsBelow(double limit) {
        double kept = Arrays.stream(weights).filter(w -> w >= limit).sum();
        return new KernelWeights(
                Arrays.stream(weights).map(w -> w >= limit ? w / kept : 0).toArray(), ridge);
    }

    private static void addScaled(double[] sum, double factor, float[] values) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += factor * values[j];
        }
    }
}
