package org.geomlr.engine.math;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/** Small dense matrices held as one array a row, as {@link Loops} takes them. */
public final class FloatMatrices {
    private FloatMatrices() {}

    public static int columns(float[][] a) {
        return a.length == 0 ? 0 : a[0].length;
    }

    public static float[][] transpose(float[][] a) {
        float[][] transposed = new float[columns(a)][a.length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < transposed.length; j++) {
                transposed[j][i] = a[i][j];
            }
        }
        return transposed;
    }

    public static float[][] product(float[][] a, float[][] b) {
        float[][] c = new float[a.length][columns(b)];
        Loops.best().multiply(a, b, c, columns(b));
        return c;
    }

    public static float[][] copy(float[][] a) {
        return Arrays.stream(a).map(float[]::clone).toArray(float[][]::new);
    }

    /** The rows at some indices, shared and not copied. */
    public static float[][] rows(float[][] a, int[] indices) {
        return Arrays.stream(indices).mapToObj(i -> a[i]).toArray(float[][]::new);
    }

    /** The rows of one matrix and then those of another, shared and not copied. */
    public static float[][] stack(float[][] top, float[][] bottom) {
        float[][] both = Arrays.copyOf(top, top.length + bottom.length);
        System.arraycopy(bottom, 0, both, top.length, bottom.length);
        return both;
    }

    public static double dot(float[] a, float[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (double) a[i] * b[i];
        }
        return sum;
    }

    /** The index of the first of the largest values. */
    public static int argmax(float[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            best = values[i] > values[best] ? i : best;
        }
        return best;
    }

    public static float[][] narrow(double[][] a) {
        float[][] narrow = new float[a.length][];
        for (int i = 0; i < a.length; i++) {
            narrow[i] = new float[a[i].length];
            for (int j = 0; j < a[i].length; j++) {
                narrow[i][j] = (float) a[i][j];
            }
        }
        return narrow;
    }

    public static DMatrixRMaj widen(float[][] a) {
        DMatrixRMaj wide = new DMatrixRMaj(a.length, columns(a));
        for (int i = 0; i < wide.numRows; i++) {
            for (int j = 0; j < wide.numCols; j++) {
                wide.unsafe_set(i, j, a[i][j]);
            }
        }
        return wide;
    }

    /** The sum of the outer products of each row with itself, aᵀa, in double precision. */
    public static DMatrixRMaj scatter(float[][] a) {
        int size = columns(a);
        double[][] lower = new double[size][size];
        double[] wide = new double[size];
        for (float[] row : a) {
            Arrays.setAll(wide, j -> row[j]);
            for (int i = 0; i < size; i++) {
                addScaled(lower[i], wide[i], wide, i + 1);
            }
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                lower[j][i] = lower[i][j];
            }
        }
        return new DMatrixRMaj(lower);
    }

    private static void addScaled(double[] sum, double factor, double[] values, int n) {
        for (int j = 0; j < n; j++) {
            sum[j] += factor * values[j];
        }
    }
}
