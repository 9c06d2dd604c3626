package org.geomlr.engine.kernel;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.math.Loops;
import org.geomlr.engine.views.Points;
import org.geomlr.engine.views.View;

/**
 * The log-odds of each class as a weighted sum of terms, each a pixel's likeness to one centre in one view.
 *
 * @param weights one row a class and one column a term, kernel after kernel
 */
public record KernelExpansion(List<ViewKernel> kernels, float[][] weights, float[] intercepts) {
    /** A row of a tile and its margins is scored at once, which saves copying it. */
    private static final int BATCH = 640;

    public static KernelExpansion restore(State state, ToIntFunction<View> components) {
        KernelExpansion expansion = new KernelExpansion(
                ViewKernel.restoreAll(state, components), state.matrix("weights"), state.floats("intercepts"));
        State.require(expansion.classes() >= 2 && expansion.weights.length == expansion.classes(), "intercepts");
        State.require(FloatMatrices.columns(expansion.weights) == expansion.terms(), "weights");
        return expansion;
    }

    public State state() {
        return State.EMPTY
                .with("kernels", kernels.stream().map(ViewKernel::state).toList())
                .with("weights", weights)
                .with("intercepts", intercepts);
    }

    public int classes() {
        return intercepts.length;
    }

    public int terms() {
        return kernels.stream().mapToInt(ViewKernel::size).sum();
    }

    public Set<View> views() {
        Set<View> views = EnumSet.noneOf(View.class);
        kernels.forEach(kernel -> views.add(kernel.view()));
        return views;
    }

    /** One row a class and one column a point. */
    public float[][] scores(Points points) {
        float[][] scores = new float[classes()][points.size()];
        scorer(points.size()).score(points, scores);
        return scores;
    }

    public float[][] probabilities(Points points) {
        float[][] scores = scores(points);
        Loops.best().softmax(scores, points.size());
        return scores;
    }

    /** The terms of some views, with or without the intercepts. */
    public KernelExpansion keeping(Predicate<View> kept, boolean withIntercepts) {
        IntStream.Builder terms = IntStream.builder();
        int first = 0;
        for (ViewKernel kernel : kernels) {
            if (kept.test(kernel.view())) {
                IntStream.range(first, first + kernel.size()).forEach(terms);
            }
            first += kernel.size();
        }
        int[] columns = terms.build().toArray();
        float[][] own = new float[classes()][columns.length];
        for (int k = 0; k < own.length; k++) {
            for (int j = 0; j < columns.length; j++) {
                own[k][j] = weights[k][columns[j]];
            }
        }
        return new KernelExpansion(
                kernels.stream().filter(kernel -> kept.test(kernel.view())).toList(),
                own,
                withIntercepts ? intercepts : new float[classes()]);
    }

    /** For about so many points at a time. */
    public Scorer scorer(int size) {
        return new Scorer(Math.max(1, Math.min(BATCH, size)));
    }

    /** Room to score any number of points without allocating. For one thread. */
    public final class Scorer {
        private final int batch;
        private final List<ViewKernel.Evaluator> evaluators;
        private final float[][] values;
        private final float[][][] valuesByKernel = new float[kernels.size()][][];
        private final float[][] sums;

        private Scorer(int batch) {
            this.batch = batch;
            evaluators = kernels.stream().map(kernel -> kernel.evaluator(batch)).toList();
            values = new float[terms()][batch];
            sums = new float[classes()][batch];
            for (int v = 0, first = 0; v < valuesByKernel.length; v++) {
                valuesByKernel[v] =
                        Arrays.copyOfRange(values, first, first + kernels.get(v).size());
                first += valuesByKernel[v].length;
            }
        }

        public void score(Points points, float[][] scores) {
            for (int from = 0; from < points.size(); from += batch) {
                int n = Math.min(batch, points.size() - from);
                for (int v = 0; v < valuesByKernel.length; v++) {
                    evaluators.get(v).evaluate(points, from, n, valuesByKernel[v]);
                }
                Loops.best().multiply(weights, values, intercepts, from == 0 ? scores : sums, n);
                for (int k = 0; from > 0 && k < sums.length; k++) {
                    System.arraycopy(sums[k], 0, scores[k], from, n);
                }
            }
        }
    }
}
