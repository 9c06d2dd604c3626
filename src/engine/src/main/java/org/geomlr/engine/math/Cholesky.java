package org.geomlr.engine.math;

/**
 * A positive definite matrix A = LLᵀ, held as L⁻¹, from which solutions and any block of A⁻¹ follow cheaply. All the work
 * is adding multiples of whole rows, which the JIT vectorises.
 *
 * @param inverseFactor L⁻¹, lower triangular
 */
public record Cholesky(double[][] inverseFactor) {
    private static final int BLOCK = 32;

    /** Uses up a symmetric matrix, of which only the upper triangle is read. */
    public static Cholesky of(double[][] matrix) {
        int n = matrix.length;
        double[][] inverse = new double[n][n];
        double[] factors = new double[n];
        for (int i = 0; i < n; i++) {
            for (int k = 0; k < i; k++) {
                factors[k] = -matrix[k][i];
            }
            inverse[i][i] = 1;
            Rows.addCombination(matrix[i], factors, matrix, 0, i, i, n);
            for (int k = 0; k < i; k += BLOCK) {
                // Row k of a lower triangle ends at column k.
                int end = Math.min(k + BLOCK, i);
                Rows.addCombination(inverse[i], factors, inverse, k, end, 0, end);
            }
            if (!(matrix[i][i] > 0)) {
                throw new ArithmeticException("A matrix of " + n + " rows is not positive definite.");
            }
            double scale = 1 / Math.sqrt(matrix[i][i]);
            scale(matrix[i], scale, i, n);
            scale(inverse[i], scale, 0, i + 1);
        }
        return new Cholesky(inverse);
    }

    public double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < inverseFactor.length; i++) {
            sum -= 2 * StrictMath.log(inverseFactor[i][i]);
        }
        return sum;
    }

    /** A⁻¹b. */
    public double[] solve(double[] b) {
        double[] x = new double[b.length];
        for (int i = 0; i < b.length; i++) {
            Rows.addScaled(x, Rows.dot(inverseFactor[i], b, i + 1), inverseFactor[i], 0, i + 1);
        }
        return x;
    }

    /** The rows and columns of A⁻¹ at some ascending indices. */
    public double[][] inverseAt(int[] indices) {
        int size = indices.length;
        double[][] block = new double[size][size];
        double[] picked = new double[size];
        int reached = 0;
        for (int i = indices[0]; i < inverseFactor.length; i++) {
            reached += reached < size && indices[reached] == i ? 1 : 0;
            for (int a = 0; a < reached; a++) {
                picked[a] = inverseFactor[i][indices[a]];
            }
            for (int a = 0; a < reached; a++) {
                Rows.addScaled(block[a], picked[a], picked, 0, a + 1);
            }
        }
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < a; b++) {
                block[b][a] = block[a][b];
            }
        }
        return block;
    }

    private static void scale(double[] row, double factor, int from, int to) {
        for (int j = from; j < to; j++) {
            row[j] *= factor;
        }
    }
}
