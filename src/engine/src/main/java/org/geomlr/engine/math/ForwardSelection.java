package org.geomlr.engine.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Least squares that takes one regressor at a time, always the one that removes most error from all the targets together
 * (orthogonal least squares; Chen, Cowan and Grant 1991). A faint ridge keeps near-duplicates from cancelling.
 */
public final class ForwardSelection {
    private static final double RIDGE = 1e-7;

    private final double[][] design;

    /** Each regressor's squared length and its products with the targets, once the chosen ones are projected out. */
    private final double[] lengths;

    private final double[][] products;

    /** @param factor a row of the Cholesky factor of the regressors' products; {@code targets} is its right-hand side */
    private record Step(int regressor, double[] factor, double[] targets) {}

    private final List<Step> steps = new ArrayList<>();

    /**
     * @param design one row an observation and one column a regressor
     * @param targets one row a target and one column an observation
     */
    public ForwardSelection(double[][] design, double[][] targets) {
        this.design = design;
        lengths = new double[design[0].length];
        for (double[] row : design) {
            for (int j = 0; j < row.length; j++) {
                lengths[j] += row[j] * row[j];
            }
        }
        double ridge = RIDGE * Arrays.stream(lengths).average().orElseThrow() + Double.MIN_NORMAL;
        Arrays.setAll(lengths, j -> lengths[j] + ridge);
        products = Arrays.stream(targets).map(this::productsWith).toArray(double[][]::new);
    }

    public int size() {
        return steps.size();
    }

    /** Takes one more regressor, of which there must be one left. */
    public void grow() {
        int chosen = mostUseful();
        double[] factor = productsWith(
                Arrays.stream(design).mapToDouble(row -> row[chosen]).toArray());
        for (Step step : steps) {
            Rows.addScaled(factor, -step.factor[chosen], step.factor, 0, factor.length);
        }
        double length = Math.sqrt(lengths[chosen]);
        for (int j = 0; j < factor.length; j++) {
            factor[j] /= length;
            lengths[j] -= factor[j] * factor[j];
        }
        factor[chosen] = length;
        lengths[chosen] = 0;
        double[] targets = new double[products.length];
        for (int k = 0; k < targets.length; k++) {
            targets[k] = products[k][chosen] / length;
            Rows.addScaled(products[k], -targets[k], factor, 0, factor.length);
        }
        steps.add(new Step(chosen, factor, targets));
    }

    /** The regressors taken so far, ascending. */
    public int[] chosen() {
        return steps.stream().mapToInt(Step::regressor).sorted().toArray();
    }

    /** One target's coefficient of every regressor; 0 for those not taken. */
    public double[] coefficients(int target) {
        double[] coefficients = new double[lengths.length];
        for (int s = steps.size() - 1; s >= 0; s--) {
            Step step = steps.get(s);
            double rest = step.targets[target];
            for (int later = s + 1; later < steps.size(); later++) {
                int j = steps.get(later).regressor;
                rest -= step.factor[j] * coefficients[j];
            }
            coefficients[step.regressor] = rest / step.factor[step.regressor];
        }
        return coefficients;
    }

    private int mostUseful() {
        double[] gains = new double[lengths.length];
        for (double[] product : products) {
            for (int j = 0; j < gains.length; j++) {
                gains[j] += product[j] * product[j];
            }
        }
        int best = -1;
        for (int j = 0; j < gains.length; j++) {
            if (lengths[j] > 0 && (best < 0 || gains[j] / lengths[j] > gains[best] / lengths[best])) {
                best = j;
            }
        }
        return best;
    }

    private double[] productsWith(double[] values) {
        double[] sums = new double[lengths.length];
        Rows.addCombination(sums, values, design, 0, design.length, 0, sums.length);
        return sums;
    }
}
