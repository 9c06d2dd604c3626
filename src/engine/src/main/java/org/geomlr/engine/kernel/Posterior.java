package org.geomlr.engine.kernel;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.geomlr.engine.json.JsonObject;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.Cholesky;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.math.Rows;
import org.geomlr.engine.views.Points;
import org.geomlr.engine.views.View;

/**
 * How unsure the Gaussian process is, given that some pixels are labelled. That does not depend on their classes.
 * A pixel like no other has a variance of 1.
 */
public final class Posterior {
    /** All centred on the labelled pixels. */
    private final List<ViewKernel> kernels;

    private final KernelWeights weights;
    private final Cholesky covariance;
    private final float[][] inverseFactor;

    private Posterior(List<ViewKernel> kernels, KernelWeights weights, int size) {
        this.kernels = kernels;
        this.weights = weights;
        Iterable<float[][]> matrices =
                () -> kernels.stream().map(ViewKernel::amongCentres).iterator();
        covariance = Cholesky.of(weights.covariance(size, matrices));
        inverseFactor = FloatMatrices.narrow(covariance.inverseFactor());
    }

    /** From kernels that are centred on so many labelled pixels. */
    static Posterior of(List<ViewKernel> kernels, KernelWeights weights, int size) {
        int[] used = IntStream.range(0, kernels.size())
                .filter(v -> weights.weights()[v] > 0)
                .toArray();
        double[] own =
                Arrays.stream(used).mapToDouble(v -> weights.weights()[v]).toArray();
        return new Posterior(
                Arrays.stream(used).mapToObj(kernels::get).toList(), new KernelWeights(own, weights.ridge()), size);
    }

    static Posterior restore(State state, ToIntFunction<View> components) {
        List<ViewKernel> kernels = ViewKernel.restoreAll(state, components);
        double[] weights = state.doubles("weights");
        int size = kernels.isEmpty() ? 1 : kernels.get(0).size();
        State.require(
                size <= Familiarity.MAX_LABELS && kernels.stream().allMatch(kernel -> kernel.size() == size),
                "kernels");
        State.require(
                weights.length == kernels.size() && Arrays.stream(weights).allMatch(w -> w > 0 && w <= 1), "weights");
        State.require(state.positive("ridge") > 1e-6, "ridge");
        try {
            return new Posterior(kernels, new KernelWeights(weights, state.number("ridge")), size);
        } catch (ArithmeticException singular) {
            throw JsonObject.damaged("kernels");
        }
    }

    State state() {
        return State.EMPTY
                .with("kernels", kernels.stream().map(ViewKernel::state).toList())
                .with("weights", weights.weights())
                .with("ridge", weights.ridge());
    }

    /** The same process, had these pixels been labelled instead. It takes time by the cube of their number. */
    public Posterior given(Points labelled) {
        return new Posterior(
                kernels.stream().map(kernel -> kernel.centredOn(labelled)).toList(), weights, labelled.size());
    }

    public List<View> views() {
        return kernels.stream().map(ViewKernel::view).toList();
    }

    /** The variance of a label's noise. */
    public double ridge() {
        return weights.ridge();
    }

    /** The covariance before any label, from 0 to 1: one row for each of the first points. */
    public float[][] prior(Points first, Points second) {
        return sum(kernels.stream().map(kernel -> kernel.centredOn(first)).toList(), weights, first.size(), second);
    }

    public float[][] covariance(Points points) {
        float[][] explained = explained(points);
        float[][] products = FloatMatrices.product(FloatMatrices.transpose(explained), explained);
        float[][] remaining = prior(points, points);
        for (int i = 0; i < remaining.length; i++) {
            Rows.addScaled(remaining[i], -1, products[i], remaining.length);
        }
        return remaining;
    }

    public float[] variances(Points points) {
        return remaining(explained(points), points.size());
    }

    private float[] remaining(float[][] explained, int size) {
        float[] variances = new float[size];
        for (float[] row : explained) {
            Rows.addSquares(variances, row, row.length);
        }
        Rows.affine(variances, -1, kernels.isEmpty() ? 0 : 1, variances, variances.length);
        Rows.clamp(variances, 0, 1, variances.length);
        return variances;
    }

    /** Each point's variance, had some of the labelled pixels not been labelled: one ascending array for each point. */
    float[] variancesWithout(List<int[]> leftOut, Points points) {
        float[][] explained = explained(points);
        float[] variances = remaining(explained, points.size());
        float[][] duals = FloatMatrices.product(FloatMatrices.transpose(inverseFactor), explained);
        IdentityHashMap<int[], Cholesky> blocks = new IdentityHashMap<>();
        for (int i = 0; i < variances.length; i++) {
            int[] left = leftOut.get(i);
            double[] own = new double[left.length];
            for (int a = 0; a < left.length; a++) {
                own[a] = duals[left[a]][i];
            }
            if (left.length > 0) {
                Cholesky block = blocks.computeIfAbsent(left, unused -> Cholesky.of(covariance.inverseAt(left)));
                variances[i] += (float) Rows.dot(own, block.solve(own), own.length);
            }
        }
        return variances;
    }

    private float[][] explained(Points points) {
        return FloatMatrices.product(inverseFactor, sum(kernels, weights, inverseFactor.length, points));
    }

    /** The weighted sum of kernels that have so many centres: one row a centre. */
    static float[][] sum(List<ViewKernel> kernels, KernelWeights weights, int centres, Points points) {
        float[][] sum = new float[centres][points.size()];
        for (int v = 0; v < kernels.size(); v++) {
            float[][] values = kernels.get(v).values(points);
            for (int i = 0; i < centres; i++) {
                Rows.addScaled(sum[i], (float) weights.weights()[v], values[i], points.size());
            }
        }
        return sum;
    }
}
