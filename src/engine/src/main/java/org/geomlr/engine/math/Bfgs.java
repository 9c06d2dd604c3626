package org.geomlr.engine.math;

/** Minimises a smooth function of a few variables whose natural scale is about 1, by the BFGS method. */
public final class Bfgs {
    /** A function that also writes its gradient. */
    @FunctionalInterface
    public interface Objective {
        double at(double[] x, double[] gradient);
    }

    private static final int MAX_EVALUATIONS = 40;
    private static final double LONGEST_STEP = 2;
    private static final double SUFFICIENT_DECREASE = 1e-4;

    private Bfgs() {}

    /** Stops when the next step promises less than the tolerance. */
    public static double[] minimise(Objective objective, double[] start, double tolerance) {
        int n = start.length;
        double[][] inverseHessian = new double[n][n];
        for (int i = 0; i < n; i++) {
            inverseHessian[i][i] = 1;
        }
        double[] x = start;
        double[] gradient = new double[n];
        double value = objective.at(x, gradient);
        double damping = 1;
        for (int evaluation = 1; evaluation < MAX_EVALUATIONS; evaluation++) {
            double[] uphill = product(inverseHessian, gradient);
            if (Rows.dot(uphill, gradient, n) < tolerance) {
                break;
            }
            double[] step = new double[n];
            Rows.addScaled(
                    step, -damping * Math.min(1, LONGEST_STEP / Math.sqrt(Rows.dot(uphill, uphill, n))), uphill, 0, n);
            double[] next = x.clone();
            Rows.addScaled(next, 1, step, 0, n);
            double[] nextGradient = new double[n];
            double nextValue = objective.at(next, nextGradient);
            if (nextValue <= value + SUFFICIENT_DECREASE * Rows.dot(step, gradient, n)) {
                double[] change = nextGradient.clone();
                Rows.addScaled(change, -1, gradient, 0, n);
                update(inverseHessian, step, change);
                x = next;
                value = nextValue;
                gradient = nextGradient;
                damping = 1;
            } else {
                damping /= 3;
            }
        }
        return x;
    }

    private static void update(double[][] inverseHessian, double[] step, double[] change) {
        int n = step.length;
        double curvature = Rows.dot(step, change, n);
        if (curvature <= 0) {
            return;
        }
        double[] mapped = product(inverseHessian, change);
        double stretch = 1 + Rows.dot(change, mapped, n) / curvature;
        for (int i = 0; i < n; i++) {
            Rows.addScaled(inverseHessian[i], (stretch * step[i] - mapped[i]) / curvature, step, 0, n);
            Rows.addScaled(inverseHessian[i], -step[i] / curvature, mapped, 0, n);
        }
    }

    private static double[] product(double[][] matrix, double[] vector) {
        double[] product = new double[vector.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = Rows.dot(matrix[i], vector, vector.length);
        }
        return product;
    }
}
