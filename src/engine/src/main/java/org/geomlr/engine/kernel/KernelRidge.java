package org.geomlr.engine.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geomlr.engine.math.Cholesky;

/** Kernel ridge regression of each class's indicator, about the class's share of the labels. */
public final class KernelRidge {
    /** A larger polygon's error fades, or a whole forest would count for no more than a copse. In pixels used. */
    private static final double SMALL_POLYGON = 25;

    private final List<ViewKernel> kernels;
    private final KernelWeights mixture;
    private final GroupedLabels labels;
    private final Cholesky covariance;
    private final double[] shares;
    private final double[][] duals;

    /**
     * The kernels are centred on the labelled pixels.
     *
     * @param shared the variance of an error that all pixels of one small polygon have in common
     */
    public KernelRidge(List<ViewKernel> kernels, KernelWeights mixture, double shared, GroupedLabels labels) {
        this.kernels = kernels;
        this.mixture = mixture;
        this.labels = labels;
        // One kernel's matrix at a time, since each may be large.
        Iterable<float[][]> matrices =
                () -> kernels.stream().map(ViewKernel::amongCentres).iterator();
        double[][] sum = mixture.covariance(labels.size(), matrices);
        for (int[] group : labels.groups()) {
            // Only other polygons of its class can show a polygon to be in error. Else the error would explain the
            // class away.
            double small = Math.min(1, SMALL_POLYGON / group.length);
            double own = shared * small * small * (1 - 1.0 / labels.groupsLike(group[0]));
            for (int i : group) {
                for (int j : group) {
                    sum[i][j] += own;
                }
            }
        }
        covariance = Cholesky.of(sum);
        int[] all = IntStream.range(0, labels.size()).toArray();
        shares = IntStream.range(0, labels.classes())
                .mapToDouble(k -> labels.share(k, all))
                .toArray();
        duals = IntStream.range(0, labels.classes())
                .mapToObj(k -> covariance.solve(labels.centredIndicator(k, all)))
                .toArray(double[][]::new);
    }

    /** The scores of a group's pixels had the group not been labelled, in closed form: one row a pixel. */
    public double[][] heldOut(int[] group) {
        Cholesky block = Cholesky.of(covariance.inverseAt(group));
        double[][] scores = new double[group.length][duals.length];
        for (int k = 0; k < duals.length; k++) {
            double[] dual = duals[k];
            double[] errors =
                    block.solve(Arrays.stream(group).mapToDouble(i -> dual[i]).toArray());
            for (int a = 0; a < group.length; a++) {
                scores[a][k] = (labels.classOf(group[a]) == k ? 1 : 0) - errors[a];
            }
        }
        return scores;
    }

    /** The scores times a factor, with a term for each labelled pixel in each view that has weight. */
    public KernelExpansion expansion(double factor) {
        int n = labels.size();
        int[] used = IntStream.range(0, kernels.size())
                .filter(v -> mixture.weights()[v] > 0)
                .toArray();
        float[][] weights = new float[duals.length][used.length * n];
        float[] intercepts = new float[duals.length];
        for (int k = 0; k < duals.length; k++) {
            intercepts[k] = (float) (factor * shares[k]);
            for (int term = 0; term < weights[k].length; term++) {
                weights[k][term] = (float) (factor * mixture.weights()[used[term / n]] * duals[k][term % n]);
            }
        }
        return new KernelExpansion(Arrays.stream(used).mapToObj(kernels::get).toList(), weights, intercepts);
    }
}
