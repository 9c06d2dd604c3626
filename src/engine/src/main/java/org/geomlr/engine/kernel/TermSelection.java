package org.geomlr.engine.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geomlr.engine.Workers;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.math.ForwardSelection;
import org.geomlr.engine.math.Loops;
import org.geomlr.engine.math.Rows;
import org.geomlr.engine.math.Spread;
import org.geomlr.engine.views.Points;

/**
 * Replaces an expansion by the few of its terms, weighted anew, that give nearly the same probabilities at some probe
 * pixels. So the time that a pixel takes depends on how hard the classes are, and not on the number of labels.
 */
public final class TermSelection {
    public static final int MAX_TERMS = 640;

    private static final int MAX_CANDIDATES = 1200;

    /** The mean share of probability that may move between classes. */
    private static final double TOLERANCE = 0.01;

    /** A probe counts by its doubt, since an error where the class is certain changes nothing; but by at least this. */
    private static final double LEAST_WEIGHT = 0.05;

    private final Points probes;
    private final float[][] probabilities;
    private final double[] weights;
    private final List<ViewKernel> candidates;
    private final double[] candidateMeans;
    private final double[] scoreMeans;
    private final ForwardSelection selection;

    private TermSelection(KernelExpansion exact, Points probes) {
        this.probes = probes;
        float[][] scores = exact.scores(probes);
        probabilities = softmax(FloatMatrices.copy(scores));
        weights = Arrays.stream(FloatMatrices.transpose(probabilities))
                .mapToDouble(p -> LEAST_WEIGHT + 1 - p[FloatMatrices.argmax(p)])
                .toArray();
        int each = MAX_CANDIDATES / exact.kernels().size();
        candidates = exact.kernels().stream()
                .map(kernel -> kernel.keeping(Spread.indices(kernel.size(), each)))
                .toList();
        float[][] values = candidates.stream()
                .flatMap(kernel -> Arrays.stream(kernel.values(probes)))
                .toArray(float[][]::new);
        candidateMeans = Arrays.stream(values).mapToDouble(this::mean).toArray();
        scoreMeans = Arrays.stream(scores).mapToDouble(this::mean).toArray();
        selection = new ForwardSelection(byProbe(values, candidateMeans), transpose(byProbe(scores, scoreMeans)));
    }

    public static KernelExpansion shorten(KernelExpansion exact, Points probes, Workers workers) {
        return exact.terms() == 0 ? exact : new TermSelection(exact, probes).search(exact, workers);
    }

    private KernelExpansion search(KernelExpansion exact, Workers workers) {
        // With nearly as many terms as probes, agreeing at the probes would prove nothing.
        int limit = exact.terms() <= MAX_TERMS ? Math.min(exact.terms(), probes.size()) / 2 : MAX_TERMS;
        while (selection.size() < limit) {
            workers.report("Shortening the model", selection.size() / (double) limit);
            int next = Math.min(limit, 4 + selection.size() * 9 / 8);
            while (selection.size() < next) {
                selection.grow();
            }
            KernelExpansion shorter = expansion();
            if (moved(softmax(shorter.scores(probes))) <= TOLERANCE) {
                return shorter;
            }
        }
        return exact.terms() <= MAX_TERMS ? exact : expansion();
    }

    private KernelExpansion expansion() {
        int[] chosen = selection.chosen();
        float[][] termWeights = new float[scoreMeans.length][chosen.length];
        float[] intercepts = new float[scoreMeans.length];
        for (int k = 0; k < intercepts.length; k++) {
            double[] coefficients = selection.coefficients(k);
            intercepts[k] = (float) (scoreMeans[k] - Rows.dot(coefficients, candidateMeans, coefficients.length));
            for (int term = 0; term < chosen.length; term++) {
                termWeights[k][term] = (float) coefficients[chosen[term]];
            }
        }
        return new KernelExpansion(kernelsOf(chosen), termWeights, intercepts);
    }

    private List<ViewKernel> kernelsOf(int[] chosen) {
        List<ViewKernel> kernels = new ArrayList<>();
        int each = candidates.get(0).size();
        for (int v = 0; v < candidates.size(); v++) {
            int view = v;
            int[] centres = Arrays.stream(chosen)
                    .filter(j -> j / each == view)
                    .map(j -> j % each)
                    .toArray();
            if (centres.length > 0) {
                kernels.add(candidates.get(v).keeping(centres));
            }
        }
        return kernels;
    }

    private double moved(float[][] others) {
        double sum = 0;
        for (int k = 0; k < others.length; k++) {
            for (int i = 0; i < probes.size(); i++) {
                sum += Math.abs(others[k][i] - probabilities[k][i]);
            }
        }
        return sum / 2 / probes.size();
    }

    private double mean(float[] values) {
        double sum = 0;
        double total = 0;
        for (int i = 0; i < values.length; i++) {
            sum += weights[i] * values[i];
            total += weights[i];
        }
        return sum / total;
    }

    /** Centred and weighted, one row a probe. */
    private double[][] byProbe(float[][] values, double[] means) {
        double[][] rows = new double[weights.length][values.length];
        for (int i = 0; i < rows.length; i++) {
            double root = Math.sqrt(weights[i]);
            for (int j = 0; j < values.length; j++) {
                rows[i][j] = root * (values[j][i] - means[j]);
            }
        }
        return rows;
    }

    private static double[][] transpose(double[][] matrix) {
        double[][] transposed = new double[matrix[0].length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < transposed.length; j++) {
                transposed[j][i] = matrix[i][j];
            }
        }
        return transposed;
    }

    private static float[][] softmax(float[][] scores) {
        Loops.best().softmax(scores, scores[0].length);
        return scores;
    }
}
