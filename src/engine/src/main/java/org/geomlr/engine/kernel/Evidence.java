package org.geomlr.engine.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.geomlr.engine.math.Bfgs;
import org.geomlr.engine.math.Cholesky;
import org.geomlr.engine.math.Rows;
import org.geomlr.engine.math.Spread;

/**
 * Weighs the views and chooses the ridge by how probable they make the labels, each class's indicator being a Gaussian
 * process (Rasmussen and Williams 2006, chapter 5). Pixels of one polygon are not independent, and counted so would
 * always favour the smoothest view: the evidence is averaged over draws of one pixel a polygon.
 *
 * <p>Its variables are the logarithms of the weights and, last, of the ridge; the overall scale is solved for.
 */
public final class Evidence implements Bfgs.Objective {
    private static final int MAX_GROUPS = 200;
    private static final int MAX_DRAWS = 8;

    private static final double USUAL_LOG_RIDGE = -2;
    private static final double RIDGE_PRECISION = 2;
    private static final double WEIGHT_PRECISION = 2.5;

    /** Keeps the covariance positive definite, although kernels are in single precision. */
    private static final double LEAST_RIDGE = 3e-4;

    private static final double TOLERANCE = 0.01;

    /** The matrix of each kernel over some pixels, and the centred indicator of each class among them. */
    record Draw(List<float[][]> kernels, List<double[]> targets) {}

    private final List<Draw> draws;

    Evidence(List<Draw> draws) {
        this.draws = draws;
    }

    public static KernelWeights choose(List<ViewKernel> kernels, GroupedLabels labels, Random random) {
        List<int[]> groups = labels.groups();
        int count = labels.size() == groups.size() ? 1 : Math.max(1, Math.min(MAX_DRAWS, MAX_GROUPS / groups.size()));
        List<Draw> draws = new ArrayList<>();
        for (int d = 0; d < count; d++) {
            int[] pixels = Arrays.stream(Spread.indices(groups.size(), MAX_GROUPS))
                    .map(g -> groups.get(g)[random.nextInt(groups.get(g).length)])
                    .toArray();
            draw(kernels, labels, pixels).ifPresent(draws::add);
        }
        double[] start = new double[kernels.size() + 1];
        start[kernels.size()] = USUAL_LOG_RIDGE;
        return mixture(Bfgs.minimise(new Evidence(draws), start, TOLERANCE));
    }

    /** Empty if the pixels are all of one class. */
    private static Optional<Draw> draw(List<ViewKernel> kernels, GroupedLabels labels, int[] pixels) {
        List<double[]> targets = Arrays.stream(pixels)
                .map(labels::classOf)
                .distinct()
                .mapToObj(label -> labels.centredIndicator(label, pixels))
                .toList();

        List<float[][]> matrices = kernels.stream()
                .map(kernel -> kernel.keeping(pixels).amongCentres())
                .toList();
        return targets.size() < 2 ? Optional.empty() : Optional.of(new Draw(matrices, targets));
    }

    static KernelWeights mixture(double[] x) {
        double[] weights =
                Arrays.stream(x, 0, x.length - 1).map(StrictMath::exp).toArray();
        double sum = Arrays.stream(weights).sum();
        return new KernelWeights(
                Arrays.stream(weights).map(w -> w / sum).toArray(), LEAST_RIDGE + StrictMath.exp(x[x.length - 1]));
    }

    /** Minus the logarithm of the evidence and of weak priors, but for a constant. */
    @Override
    public double at(double[] x, double[] gradient) {
        int last = x.length - 1;
        double value = 0;
        for (int i = 0; i <= last; i++) {
            double offset = i < last ? x[i] : x[i] - USUAL_LOG_RIDGE;
            gradient[i] = offset * (i < last ? WEIGHT_PRECISION : RIDGE_PRECISION);
            value += gradient[i] * offset / 2;
        }
        KernelWeights mixture = mixture(x);
        for (Draw draw : draws) {
            double[] slopes = new double[x.length];
            value += misfit(draw, mixture, slopes) / draws.size();
            double mean = Rows.dot(mixture.weights(), slopes, last);
            for (int v = 0; v < last; v++) {
                gradient[v] += mixture.weights()[v] * (slopes[v] - mean) / draws.size();
            }
            gradient[last] += (mixture.ridge() - LEAST_RIDGE) * slopes[last] / draws.size();
        }
        return value;
    }

    /** Also writes its derivatives by each weight and by the ridge. */
    private static double misfit(Draw draw, KernelWeights mixture, double[] slopes) {
        int n = draw.targets.get(0).length;
        // The indicators sum to zero, so one of them is redundant.
        double halfFree = (draw.targets.size() - 1) / 2.0;
        Cholesky covariance = Cholesky.of(mixture.covariance(n, draw.kernels));
        List<double[]> duals = draw.targets.stream().map(covariance::solve).toList();
        double energy = 0;
        for (int k = 0; k < duals.size(); k++) {
            energy += Rows.dot(duals.get(k), draw.targets.get(k), n);
        }
        double[][] sensitivity = covariance.inverseAt(IntStream.range(0, n).toArray());
        for (int i = 0; i < n; i++) {
            for (double[] dual : duals) {
                Rows.addScaled(sensitivity[i], -n / energy * dual[i], dual, 0, n);
            }
            for (int v = 0; v < draw.kernels.size(); v++) {
                slopes[v] += halfFree * dot(sensitivity[i], draw.kernels.get(v)[i]);
            }
            slopes[slopes.length - 1] += halfFree * sensitivity[i][i];
        }
        return halfFree * (n * StrictMath.log(energy) + covariance.logDeterminant());
    }

    private static double dot(double[] x, float[] y) {
        double sum = 0;
        for (int j = 0; j < x.length; j++) {
            sum += x[j] * y[j];
        }
        return sum;
    }
}
