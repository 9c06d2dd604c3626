package org.geomlr.engine.logistic;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.geomlr.engine.math.Eigenbasis;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.math.Loops;

/**
 * Logistic regression under a Gaussian prior of precision λₖG on the d weights ωₖ of each class, by generalised EM (Li,
 * Bioucas-Dias and Plaza, 2010). Each λₖ has a Gamma prior that keeps it under λ, and is integrated out, so every step
 * raises log-likelihood - Σₖ (d/2) log(d/λ + ωₖᵀGωₖ).
 *
 * <p>It works in a basis where G is the identity and HHᵀ is diagonal, so that each block of the Gauss–Seidel sweep is a
 * division. The last class has weights too; otherwise the prior would treat it unlike the others.
 */
final class GeneralizedEm {
    private static final float START_SCORE = 10;

    private final float[][] labels;
    private final double lambda;
    private final double[] eigenvalues;
    private final float[][] fromBasis;
    private final float[][] basisByPixel;
    private final float[][] pixelByBasis;
    private final float[][] rotated;

    /**
     * Diagonalises the problem, and starts from a ridge fit.
     *
     * @param features one row a feature, one column a labelled pixel
     * @param labels one row a class, one column a labelled pixel
     * @param precision G, positive definite
     */
    GeneralizedEm(float[][] features, float[][] labels, DMatrixRMaj precision, double lambda) {
        this.labels = labels;
        this.lambda = lambda;
        float[][] whitening = inverseRoot(precision);
        Eigenbasis basis = Eigenbasis.of(
                FloatMatrices.scatter(FloatMatrices.transpose(FloatMatrices.product(whitening, features))));
        eigenvalues = basis.values();
        fromBasis = FloatMatrices.product(basis.vectors(), whitening);
        basisByPixel = FloatMatrices.product(fromBasis, features);
        pixelByBasis = FloatMatrices.transpose(basisByPixel);
        rotated = FloatMatrices.product(labels, pixelByBasis);
        for (float[] row : rotated) {
            for (int f = 0; f < row.length; f++) {
                row[f] = (float) (START_SCORE * row[f] / (eigenvalues[f] + 2 * START_SCORE * lambda));
            }
        }
    }

    private static float[][] inverseRoot(DMatrixRMaj precision) {
        int size = precision.numRows;
        CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(size, true);
        if (!cholesky.decompose(precision.copy())) {
            throw new ArithmeticException("The precision of the graph prior is not positive definite.");
        }
        DMatrixRMaj lower = cholesky.getT(null);
        TriangularSolver_DDRM.invertLower(lower.data, size);
        float[][] inverse = new float[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                inverse[i][j] = (float) lower.get(i, j);
            }
        }
        return inverse;
    }

    /** An E-step for the λₖ, and one Gauss–Seidel sweep over the classes on Böhning's bound. */
    void step() {
        float[][] residuals = FloatMatrices.product(rotated, basisByPixel);
        Loops.best().softmax(residuals, labels[0].length);
        Softmax.subtractFromLabels(residuals, labels);
        float[][] gradient = FloatMatrices.product(residuals, pixelByBasis);
        int size = eigenvalues.length;
        double coupling = 0.5 / labels.length;
        double[] moved = new double[size];
        for (int k = 0; k < rotated.length; k++) {
            double expected = size / (size / lambda + FloatMatrices.dot(rotated[k], rotated[k]));
            for (int f = 0; f < size; f++) {
                double slope = gradient[k][f] - expected * rotated[k][f] + coupling * eigenvalues[f] * moved[f];
                double change = slope / ((0.5 - coupling) * eigenvalues[f] + expected);
                rotated[k][f] += (float) change;
                moved[f] += change;
            }
        }
    }

    /** One row a class, the last included. */
    float[][] weights() {
        return FloatMatrices.product(rotated, fromBasis);
    }
}
