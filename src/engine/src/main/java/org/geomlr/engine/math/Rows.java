package org.geomlr.engine.math;

import static org.geomlr.engine.math.Fused.multiplyAdd;

import java.util.Arrays;

/** Arithmetic along one row of pixels. Each loop is small and reads its arrays at one index, so the JIT vectorises it. */
public final class Rows {
    private Rows() {}

    /** Sets {@code out = factor · x + offset}. */
    public static void affine(float[] x, float factor, float offset, float[] out, int n) {
        for (int j = 0; j < n; j++) {
            out[j] = multiplyAdd(factor, x[j], offset);
        }
    }

    public static void clamp(float[] x, float low, float high, int n) {
        for (int j = 0; j < n; j++) {
            x[j] = Math.min(Math.max(x[j], low), high);
        }
    }

    public static void add(float[] sum, float[] x, int n) {
        for (int j = 0; j < n; j++) {
            sum[j] += x[j];
        }
    }

    public static void addScaled(float[] sum, float factor, float[] x, int n) {
        for (int j = 0; j < n; j++) {
            sum[j] = multiplyAdd(factor, x[j], sum[j]);
        }
    }

    public static void addSquares(float[] sum, float[] x, int n) {
        for (int j = 0; j < n; j++) {
            sum[j] = multiplyAdd(x[j], x[j], sum[j]);
        }
    }

    public static void addSquaredDifferences(float[] sum, float[] x, float[] y, int n) {
        for (int j = 0; j < n; j++) {
            float difference = x[j] - y[j];
            sum[j] = multiplyAdd(difference, difference, sum[j]);
        }
    }

    public static void multiply(float[] x, float[] by, int n) {
        for (int j = 0; j < n; j++) {
            x[j] *= by[j];
        }
    }

    public static void divide(float[] x, float[] by, int n) {
        for (int j = 0; j < n; j++) {
            x[j] /= by[j];
        }
    }

    /** Sets {@code out = x² + offset}. */
    public static void square(float[] x, float offset, float[] out, int n) {
        for (int j = 0; j < n; j++) {
            out[j] = multiplyAdd(x[j], x[j], offset);
        }
    }

    public static void invert(float[] x, int n) {
        for (int j = 0; j < n; j++) {
            x[j] = 1 / x[j];
        }
    }

    public static void sqrt(float[] x, int n) {
        for (int j = 0; j < n; j++) {
            x[j] = (float) Math.sqrt(x[j]);
        }
    }

    /** For values that only rounding can have made negative. */
    public static void rootOfMagnitude(float[] x) {
        for (int j = 0; j < x.length; j++) {
            x[j] = (float) Math.sqrt(Math.abs(x[j]));
        }
    }

    public static void raise(float[] top, float[] x, int n) {
        for (int j = 0; j < n; j++) {
            top[j] = Math.max(top[j], x[j]);
        }
    }

    /** Lowers {@code least} to {@code x + offset} wherever that is less. */
    public static void lower(float[] least, float[] x, float offset, int n) {
        for (int j = 0; j < n; j++) {
            least[j] = Math.min(least[j], x[j] + offset);
        }
    }

    /** Sets {@code out = a · x + b · y}. */
    public static void weightedSum(float[] x, float[] a, float[] y, float[] b, float[] out) {
        for (int j = 0; j < out.length; j++) {
            out[j] = multiplyAdd(x[j], a[j], y[j] * b[j]);
        }
    }

    /** The squared distance of each column from a point, plus a constant. */
    public static void squaredDistances(float[][] columns, float[] point, float constant, float[] out) {
        Arrays.fill(out, constant);
        int last = point.length - 1;
        for (int c = 0; c < last; c += 2) {
            addSquaredOffsets(out, columns[c], point[c], columns[c + 1], point[c + 1]);
        }
        if (point.length % 2 == 1) {
            addSquaredOffsets(out, columns[last], point[last]);
        }
    }

    private static void addSquaredOffsets(float[] sum, float[] x, float fromX, float[] y, float fromY) {
        for (int j = 0; j < sum.length; j++) {
            float dx = x[j] - fromX;
            float dy = y[j] - fromY;
            sum[j] = multiplyAdd(dy, dy, multiplyAdd(dx, dx, sum[j]));
        }
    }

    private static void addSquaredOffsets(float[] sum, float[] x, float from) {
        for (int j = 0; j < sum.length; j++) {
            float offset = x[j] - from;
            sum[j] = multiplyAdd(offset, offset, sum[j]);
        }
    }

    /** Multiplies each row by its counterpart, and then scales each column to a sum of 1. */
    public static void multiplyAndNormalise(float[][] rows, float[][] factors) {
        float[] sums = new float[rows[0].length];
        for (int k = 0; k < rows.length; k++) {
            multiply(rows[k], factors[k], sums.length);
            add(sums, rows[k], sums.length);
        }
        for (float[] row : rows) {
            divide(row, sums, sums.length);
        }
    }

    /** Moves each value towards its counterpart, by a share of the way. */
    public static void blend(float[] x, float[] towards, float[] shares, int n) {
        for (int j = 0; j < n; j++) {
            x[j] = multiplyAdd(shares[j], towards[j] - x[j], x[j]);
        }
    }

    /** Adds a multiple of {@code x} to the indices {@code from} to {@code to} of {@code sum}. */
    public static void addScaled(double[] sum, double factor, double[] x, int from, int to) {
        for (int j = from; j < to; j++) {
            sum[j] += factor * x[j];
        }
    }

    /** The same for each of the rows {@code first} to {@code end}, with the factor at its index. */
    public static void addCombination(
            double[] sum, double[] factors, double[][] rows, int first, int end, int from, int to) {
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

    public static double dot(double[] x, double[] y, int n) {
        double sum = 0;
        for (int j = 0; j < n; j++) {
            sum += x[j] * y[j];
        }
        return sum;
    }

    /** Gives every row one value in the columns that are not valid. */
    public static void fillWhereMissing(float[][] rows, boolean[] valid, float value) {
        for (int x = 0; x < valid.length; x++) {
            if (!valid[x]) {
                for (float[] row : rows) {
                    row[x] = value;
                }
            }
        }
    }
}
