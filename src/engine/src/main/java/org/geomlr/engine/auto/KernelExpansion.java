package org.geomlr.engine.auto;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.math.Loops;

/**
 * The log-odds of each class as a weighted sum of terms, each a pixel's likeness to one centre in one view.
 *
 * @param weights one row a class and one column a term, kernel after kernel
 */
record KernelExpansion(List<ViewKernel> kernels, float[][] weights, float[] intercepts) {
    /** The terms of so many pixels stay in the cache. */
    private static final int BATCH = 320;

    static KernelExpansion restore(State state, ViewExtractor extractor) {
        KernelExpansion expansion = new KernelExpansion(
                state.children("kernels").stream()
                        .map(kernel -> ViewKernel.restore(kernel, extractor))
                        .toList(),
                state.matrix("weights"),
                state.floats("intercepts"));
        State.require(expansion.classes() >= 2 && expansion.weights.length == expansion.classes(), "intercepts");
        State.require(FloatMatrices.columns(expansion.weights) == expansion.terms(), "weights");
        return expansion;
    }

    State state() {
        return State.EMPTY
                .with("kernels", kernels.stream().map(ViewKernel::state).toList())
                .with("weights", weights)
                .with("intercepts", intercepts);
    }

    int classes() {
        return intercepts.length;
    }

    int terms() {
        return kernels.stream().mapToInt(ViewKernel::size).sum();
    }

    Set<View> views() {
        Set<View> views = EnumSet.noneOf(View.class);
        kernels.forEach(kernel -> views.add(kernel.view()));
        return views;
    }

    /** One row a class and one column a point. */
    float[][] scores(Points points) {
        float[][] scores = new float[classes()][points.size()];
        scorer().score(points, scores);
        return scores;
    }

    Scorer scorer() {
        return new Scorer();
    }

    /** Room to score any number of points without allocating. For one thread. */
    final class Scorer {
        private final List<ViewKernel.Evaluator> evaluators =
                kernels.stream().map(kernel -> kernel.evaluator(BATCH)).toList();
        private final float[][] values = new float[terms()][BATCH];
        private final float[][][] valuesByKernel = new float[kernels.size()][][];
        private final float[][] sums = new float[classes()][BATCH];

        private Scorer() {
            for (int v = 0, first = 0; v < valuesByKernel.length; v++) {
                valuesByKernel[v] =
                        Arrays.copyOfRange(values, first, first + kernels.get(v).size());
                first += valuesByKernel[v].length;
            }
        }

        void score(Points points, float[][] scores) {
            for (int from = 0; from < points.size(); from += BATCH) {
                int n = Math.min(BATCH, points.size() - from);
                for (int v = 0; v < valuesByKernel.length; v++) {
                    evaluators.get(v).evaluate(points, from, n, valuesByKernel[v]);
                }
                Loops.best().multiply(weights, values, sums, n);
                for (int k = 0; k < sums.length; k++) {
                    System.arraycopy(sums[k], 0, scores[k], from, n);
                }
            }
            for (int k = 0; k < sums.length; k++) {
                Rows.affine(scores[k], 1, intercepts[k], scores[k], points.size());
            }
        }
    }
}
