package org.geomlr.engine.auto;

import static org.geomlr.engine.math.Fused.multiplyAdd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geomlr.engine.kernel.GroupedLabels;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.math.KMeans;
import org.geomlr.engine.math.Loops;
import org.geomlr.engine.math.Quantile;
import org.geomlr.engine.math.Rows;
import org.geomlr.engine.views.Points;
import org.geomlr.engine.views.View;
import org.geomlr.engine.views.ViewExtractor;

/**
 * Lowers the odds of a class that a pixel's own spectrum rules out: one whose labels are much further from it than the
 * nearest class's are. It keeps a pond or a road from taking the class of the field around it.
 *
 * @param prototypes a few typical spectra of each class, one row each
 * @param owners the class of each
 * @param floor added to every squared distance, so that small ones count alike
 * @param tolerance by what factor a class may be less alike than the best, with no loss
 */
record Veto(float[][] prototypes, int[] owners, float floor, float tolerance) {
    private static final int PROTOTYPES = 32;
    private static final int LEAST_A_CLASS = 3;
    private static final float LEAST_RATIO = 1e-4f;
    private static final int MAX_TRIALS = 300;
    private static final double TOLERATED_SHARE = 0.9;
    private static final double LEAST_TOLERANCE = 1.5;

    /** The floor, over the usual squared distance from a label to another of its class. */
    private static final double WIDTH = 0.6;

    /** Empty if no label can be left out, to learn how far the spectra of a class lie apart. */
    static Optional<Veto> fit(Points points, GroupedLabels labels) {
        float[][] columns = points.in(View.SPECTRUM);
        float[][] spectra = FloatMatrices.transpose(columns);
        List<int[]> groups = labels.testableGroups();
        if (groups.isEmpty() || columns.length == 0) {
            return Optional.empty();
        }
        double[] own = new double[Math.min(MAX_TRIALS, labels.size())];
        double[] least = new double[own.length];
        float[] squares = new float[labels.size()];
        for (int t = 0; t < own.length; t++) {
            int[] group = groups.get((int) ((long) t * groups.size() / own.length));
            int pixel = group[t % group.length];
            Rows.squaredDistances(columns, spectra[pixel], 0, squares);
            Arrays.stream(group).forEach(i -> squares[i] = Float.POSITIVE_INFINITY);
            own[t] = Double.POSITIVE_INFINITY;
            least[t] = Double.POSITIVE_INFINITY;
            for (int i = 0; i < squares.length; i++) {
                least[t] = Math.min(least[t], squares[i]);
                own[t] = labels.classOf(i) == labels.classOf(pixel) ? Math.min(own[t], squares[i]) : own[t];
            }
        }
        List<float[]> centres = new ArrayList<>();
        IntStream.Builder owners = IntStream.builder();
        for (int k = 0; k < labels.classes(); k++) {
            int each = Math.max(LEAST_A_CLASS, PROTOTYPES / labels.classes());
            for (float[] centre : KMeans.centres(FloatMatrices.rows(spectra, labels.ofClass(k)), each)) {
                centres.add(centre);
                owners.add(k);
            }
        }
        float[][] prototypes = centres.toArray(float[][]::new);
        // A spectrum lies further from the prototypes than from the labels, by about what the labels do.
        double floor = WIDTH * Quantile.of(own, 0.5)
                + Quantile.of(KMeans.nearest(prototypes, columns, new int[labels.size()]), 0.5)
                + 1e-3;
        double[] ratios = IntStream.range(0, own.length)
                .mapToDouble(t -> (own[t] + floor) / (least[t] + floor))
                .toArray();
        return Optional.of(new Veto(prototypes, owners.build().toArray(), (float) floor, (float)
                Math.max(LEAST_TOLERANCE, Quantile.of(ratios, TOLERATED_SHARE))));
    }

    static Veto restore(State state, ViewExtractor extractor, int classes) {
        Veto veto = new Veto(
                state.matrix("prototypes"),
                state.ints("class_index"),
                state.positive("floor"),
                state.positive("tolerance"));
        State.require(FloatMatrices.columns(veto.prototypes) == extractor.components(View.SPECTRUM), "prototypes");
        State.require(
                veto.owners.length == veto.prototypes.length
                        && Arrays.stream(veto.owners).allMatch(k -> k >= 0 && k < classes)
                        && Arrays.stream(veto.owners).distinct().count() == classes,
                "class_index");
        return veto;
    }

    State state() {
        return State.EMPTY
                .with("prototypes", prototypes)
                .with("class_index", owners)
                .with("floor", floor)
                .with("tolerance", tolerance);
    }

    /** Takes a squared distance as (floor + c²) - 2c · x + x². It has room for so many points, and is for one thread. */
    final class Weigher {
        private final float[][][] slopes;
        private final float[][] offsets;
        private final float[][] distances;
        private final float[] lengths;
        private final float[] nearest;

        Weigher(int classes, int size) {
            slopes = new float[classes][][];
            offsets = new float[classes][];
            for (int k = 0; k < classes; k++) {
                int label = k;
                int[] own = IntStream.range(0, owners.length)
                        .filter(i -> owners[i] == label)
                        .toArray();
                slopes[k] = FloatMatrices.copy(FloatMatrices.rows(prototypes, own));
                offsets[k] = new float[own.length];
                for (int i = 0; i < own.length; i++) {
                    float[] slope = slopes[k][i];
                    offsets[k][i] = (float) (floor + FloatMatrices.dot(slope, slope));
                    Rows.affine(slope, -2, 0, slope, slope.length);
                }
            }
            distances = new float[classes][size];
            lengths = new float[size];
            nearest = new float[size];
        }

        /** Multiplies odds, one row a class, by factors from a millionth to 1. */
        void weigh(Points points, float[][] odds) {
            float[][] spectra = points.in(View.SPECTRUM);
            int size = nearest.length;
            Arrays.fill(lengths, 0);
            for (float[] component : spectra) {
                Rows.addSquares(lengths, component, size);
            }
            Arrays.fill(nearest, Float.POSITIVE_INFINITY);
            for (int k = 0; k < odds.length; k++) {
                Loops.best().multiplyAndTakeLeast(slopes[k], spectra, offsets[k], distances[k], size);
                Rows.add(distances[k], lengths, size);
                Rows.lower(nearest, distances[k], 0, size);
            }
            for (int k = 0; k < odds.length; k++) {
                toRatios(distances[k], nearest, tolerance);
                lower(odds[k], distances[k]);
            }
        }

        private static void toRatios(float[] distances, float[] nearest, float tolerance) {
            for (int j = 0; j < distances.length; j++) {
                distances[j] = Math.min(1, multiplyAdd(tolerance, Math.abs(nearest[j] / distances[j]), LEAST_RATIO));
            }
        }

        private static void lower(float[] odds, float[] ratios) {
            for (int j = 0; j < odds.length; j++) {
                odds[j] *= ratios[j] * (float) Math.sqrt(ratios[j]);
            }
        }
    }
}
