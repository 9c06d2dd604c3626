package org.geomlr.engine.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.math.Quantile;
import org.geomlr.engine.math.Rows;
import org.geomlr.engine.math.Spread;
import org.geomlr.engine.views.Points;
import org.geomlr.engine.views.View;

/**
 * How unlike every label a pixel is. A softmax is sure of itself far from all labels, but the Gaussian process's
 * variance is not. As in Meyer and Pebesma's (2021) area of applicability, the line between familiar and not is a high
 * quantile of what labels get when their polygon is left out.
 *
 * @param posterior given a few labels that stand for all
 * @param line the doubt at which unfamiliarity is {@link Estimate#UNFAMILIAR}
 */
public record Familiarity(Posterior posterior, float line) {
    static final int MAX_LABELS = 160;

    private static final int MAX_TRIALS = 300;
    private static final double LINE_QUANTILE = 0.95;
    private static final float LEAST_LINE = 0.01f;

    /** The doubt is the variance times this less the best probability. */
    private static final float CERTAIN = 1.1f;

    /** @param best the best probability of each labelled pixel when its group is left out */
    public static Familiarity fit(
            List<ViewKernel> kernels, KernelWeights weights, Points points, GroupedLabels labels, double[] best) {
        int[] pivots = pivots(kernels, weights, points);
        Posterior posterior = Posterior.of(
                kernels.stream().map(kernel -> kernel.keeping(pivots)).toList(), weights, pivots.length);
        List<int[]> groups = labels.testableGroups().isEmpty() ? labels.groups() : labels.testableGroups();
        int each = Math.max(1, MAX_TRIALS / groups.size());
        IntStream.Builder trials = IntStream.builder();
        List<int[]> leftOut = new ArrayList<>();
        for (int g : Spread.indices(groups.size(), MAX_TRIALS)) {
            int[] group = groups.get(g);
            int[] left = IntStream.range(0, pivots.length)
                    .filter(i -> Arrays.binarySearch(group, pivots[i]) >= 0)
                    .toArray();
            for (int i : Spread.indices(group.length, each)) {
                trials.add(group[i]);
                leftOut.add(left);
            }
        }
        int[] tried = trials.build().toArray();
        float[] doubts = posterior.variancesWithout(leftOut, points.select(tried));
        for (int i = 0; i < tried.length; i++) {
            doubts[i] *= (float) (CERTAIN - best[tried[i]]);
        }
        return new Familiarity(posterior, Math.max(LEAST_LINE, Quantile.of(doubts, LINE_QUANTILE)));
    }

    /** The labels that a pivoted Cholesky factorisation takes first, ascending: each is the least like those before. */
    private static int[] pivots(List<ViewKernel> kernels, KernelWeights weights, Points points) {
        int n = points.size();
        if (n <= MAX_LABELS) {
            return IntStream.range(0, n).toArray();
        }
        float[][] prior = Posterior.sum(kernels, weights, n, points);
        float[] variances = new float[n];
        Arrays.fill(variances, 1);
        int[] pivots = new int[MAX_LABELS];
        for (int step = 0; step < pivots.length; step++) {
            int pivot = FloatMatrices.argmax(variances);
            float[] factor = prior[pivot];
            for (int earlier = 0; earlier < step; earlier++) {
                Rows.addScaled(factor, -prior[pivots[earlier]][pivot], prior[pivots[earlier]], n);
            }
            Rows.affine(factor, (float) (1 / Math.sqrt(Math.max(0, variances[pivot]) + weights.ridge())), 0, factor, n);
            for (int i = 0; i < n; i++) {
                variances[i] -= factor[i] * factor[i];
            }
            variances[pivot] = Float.NEGATIVE_INFINITY;
            pivots[step] = pivot;
        }
        Arrays.sort(pivots);
        return pivots;
    }

    public static Familiarity restore(State state, ToIntFunction<View> components) {
        return new Familiarity(Posterior.restore(state, components), state.positive("line"));
    }

    public State state() {
        return posterior.state().with("line", line);
    }

    /** From 0 to 1, for points of which the best probabilities are given. */
    public float[] unfamiliarity(Points points, float[] best) {
        float[] values = posterior.variances(points);
        for (int i = 0; i < values.length; i++) {
            float doubt = values[i] * (CERTAIN - best[i]);
            values[i] = doubt / (doubt + line);
        }
        return values;
    }
}
