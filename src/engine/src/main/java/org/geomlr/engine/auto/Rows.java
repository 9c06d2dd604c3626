package org.geomlr.engine.auto;

import static org.geomlr.engine.math.Fused.multiplyAdd;

/** Arithmetic along one row of pixels. Each loop is small and reads its arrays at one index, so the JIT vectorises it. */
final class Rows {
    private Rows() {}

    /** Sets {@code out = factor · x + offset}. */
    static void affine(float[] x, float factor, float offset, float[] out, int n) {
        for (int j = 0; j < n; j++) {
            out[j] = multiplyAdd(factor, x[j], offset);
        }
    }

    static void clamp(float[] x, float low, float high, int n) {
        for (int j = 0; j < n; j++) {
            x[j] = Math.min(Math.max(x[j], low), high);
        }
    }

    static void add(float[] sum, float[] x, int n) {
        for (int j = 0; j < n; j++) {
            sum[j] += x[j];
        }
    }

    static void addScaled(float[] sum, float factor, float[] x, int n) {
        for (int j = 0; j < n; j++) {
            sum[j] = multiplyAdd(factor, x[j], sum[j]);
        }
    }

    static void addSquares(float[] sum, float[] x, int n) {
        for (int j = 0; j < n; j++) {
            sum[j] = multiplyAdd(x[j], x[j], sum[j]);
        }
    }

    static void addSquaredDifferences(float[] sum, float[] x, float[] y, int n) {
        for (int j = 0; j < n; j++) {
            float difference = x[j] - y[j];
            sum[j] = multiplyAdd(difference, difference, sum[j]);
        }
    }

    static void multiply(float[] x, float[] by, int n) {
        for (int j = 0; j < n; j++) {
            x[j] *= by[j];
        }
    }

    static void divide(float[] x, float[] by, int n) {
        for (int j = 0; j < n; j++) {
            x[j] /= by[j];
        }
    }

    /** Sets {@code out = x² + offset}. */
    static void square(float[] x, float offset, float[] out, int n) {
        for (int j = 0; j < n; j++) {
            out[j] = multiplyAdd(x[j], x[j], offset);
        }
    }

    static void invert(float[] x, int n) {
        for (int j = 0; j < n; j++) {
            x[j] = 1 / x[j];
        }
    }

    static void sqrt(float[] x, int n) {
        for (int j = 0; j < n; j++) {
            x[j] = (float) Math.sqrt(x[j]);
        }
    }

    /** Moves each value towards its counterpart, by a share of the way. */
    static void blend(float[] x, float[] towards, float[] shares, int n) {
        for (int j = 0; j < n; j++) {
            x[j] = multiplyAdd(shares[j], towards[j] - x[j], x[j]);
        }
    }

    /** Adds a multiple of {@code x} to the indices {@code from} to {@code to} of {@code sum}. */
    static void addScaled(double[] sum, double factor, double[] x, int from, int to) {
        for (int j = from; j < to; j++) {
            sum[j] += factor * x[j];
        }
    }

    /** The same for each of the rows {@code first} to {@code end}, with the factor at its index. */
    static void addCombination(double[] sum, double[] factors, double[][] rows, int first, int end, int from, int to) {
        int k = first;
        for (; k + 4 <= end; k += 4) {
            addFour(sum, factors, rows, k, from, to);
        }
        for (; k < end; k++) {
            addScaled(sum, factors[k], rows[k], from, to);
        }
    }

    private static void addFour(double[] sum, double[] factors, double[][] rows, int k, int from, int to) {
        double[] a = rows[k];
        double[] b = rows[k + 1];
        double[] c = rows[k + 2];
        double[] d = rows[k + 3];
        double fa = factors[k];
        double fb = factors[k + 1];
        double fc = factors[k + 2];
        double fd = factors[k + 3];
        for (int j = from; j < to; j++) {
            sum[j] += fa * a[j] + fb * b[j] + fc * c[j] + fd * d[j];
        }
    }

    static double dot(double[] x, double[] y, int n) {
        double sum = 0;
        for (int j = 0; j < n; j++) {
            sum += x[j] * y[j];
        }
        return sum;
    }
}
