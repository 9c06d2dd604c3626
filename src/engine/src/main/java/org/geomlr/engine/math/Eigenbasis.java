package org.geomlr.engine.math;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The eigenvalues of a positive semi-definite matrix, largest first, and its eigenvectors. They are found in double
 * precision; once a matrix is diagonal, single precision is enough to work with it.
 *
 * @param vectors one a row
 */
public record Eigenbasis(double[] values, float[][] vectors) {
    public static Eigenbasis of(DMatrixRMaj symmetric) {
        int size = symmetric.numRows;
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
        if (!eigen.decompose(symmetric.copy())) {
            throw new ArithmeticException("The eigenvalues of a matrix of " + size + " rows did not converge.");
        }
        int[] order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -eigen.getEigenvalue(i).real))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] values = new double[size];
        float[][] vectors = new float[size][size];
        for (int i = 0; i < size; i++) {
            values[i] = Math.max(0, eigen.getEigenvalue(order[i]).real);
            DMatrixRMaj vector = eigen.getEigenVector(order[i]);
            for (int j = 0; j < size; j++) {
                vectors[i][j] = (float) vector.get(j);
            }
        }
        return new Eigenbasis(values, vectors);
    }
}
