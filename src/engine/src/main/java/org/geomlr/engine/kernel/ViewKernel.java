package org.geomlr.engine.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.Covariances;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.math.Loops;
import org.geomlr.engine.math.Moments;
import org.geomlr.engine.math.Rows;
import org.geomlr.engine.math.Spread;
import org.geomlr.engine.settings.Names;
import org.geomlr.engine.views.Points;
import org.geomlr.engine.views.View;

/**
 * How alike pixels are to some centres in one view: 1 / (1 + d²), the Cauchy kernel. Unlike a Gaussian it still ranks
 * the classes far from every label, and it needs no exponential.
 *
 * @param gains what each component is multiplied by before d is taken
 * @param offsets added after that, to keep the labelled pixels near 0, where d² is precise
 * @param centres already multiplied and moved, one row a centre
 */
public record ViewKernel(View view, float[] gains, float[] offsets, float[][] centres) {
    /** The averaged components are nearly standardised: the faint ones, once rid of noise, tell fields apart. */
    private static final double EQUALISING = 0.8;

    /** Labels that are all alike in a view do not make its kernel arbitrarily narrow. */
    private static final double LEAST_SHARE = 0.01;

    /** More labels bear out finer detail, so beyond this the kernel narrows by the fifth root of their number. */
    private static final double MANY_LABELS = 500;

    private static final int MAX_MEASURED = 100;

    private static final double NEGLIGIBLE = 1e-11;

    /** Centred on each labelled pixel. Empty if nothing varies in the view. */
    public static Optional<ViewKernel> fit(View view, Points labelled, GroupedLabels labels, Points scene) {
        float[][] components = labelled.in(view);
        float[] gains = new float[components.length];
        double inScene = 0;
        for (int c = 0; c < gains.length; c++) {
            double variance = Math.max(
                    Moments.of(scene.in(view)[c]).variance(),
                    LEAST_SHARE * Moments.of(components[c]).variance());
            double power = view == View.NEAR || view == View.FIELD ? -EQUALISING / 2 : 0;
            gains[c] = variance > NEGLIGIBLE ? (float) StrictMath.pow(variance, power) : 0;
            inScene += gains[c] * gains[c] * variance;
        }
        if (inScene == 0) {
            return Optional.empty();
        }
        double apart = Math.max(betweenClasses(labelled, view, gains, labels), Math.sqrt(2 * LEAST_SHARE * inScene));
        double width = view.width(labels.inPolygons()) * Math.min(1, StrictMath.pow(MANY_LABELS / labels.size(), 0.2));
        Rows.affine(gains, (float) (1 / (Math.sqrt(2) * width * apart)), 0, gains, gains.length);
        float[] offsets = Covariances.mean(FloatMatrices.transpose(components));
        for (int c = 0; c < gains.length; c++) {
            offsets[c] *= -gains[c];
        }
        return Optional.of(new ViewKernel(view, gains, offsets, new float[0][]).centredOn(labelled));
    }

    /** The mean distance between labels of different classes. A variance would follow one outlying class. */
    private static double betweenClasses(Points labelled, View view, float[] gains, GroupedLabels labels) {
        float[][] scaled =
                new ViewKernel(view, gains, new float[gains.length], new float[0][]).centredOn(labelled).centres;
        float[][] columns = FloatMatrices.transpose(scaled);
        float[] squares = new float[scaled.length];
        double sum = 0;
        long pairs = 0;
        for (int i : Spread.indices(scaled.length, MAX_MEASURED)) {
            Rows.squaredDistances(columns, scaled[i], 0, squares);
            for (int j = 0; j < squares.length; j++) {
                if (labels.classOf(i) != labels.classOf(j)) {
                    sum += Math.sqrt(squares[j]);
                    pairs++;
                }
            }
        }
        return sum / pairs;
    }

    static List<ViewKernel> restoreAll(State state, ToIntFunction<View> components) {
        return state.children("kernels").stream()
                .map(kernel -> restore(kernel, components))
                .toList();
    }

    public static ViewKernel restore(State state, ToIntFunction<View> components) {
        View view = Names.parse(View.class, state.text("view"));
        ViewKernel kernel =
                new ViewKernel(view, state.floats("gains"), state.floats("offsets"), state.matrix("centres"));
        State.require(kernel.gains.length == components.applyAsInt(view) && kernel.gains.length > 0, "gains");
        State.require(kernel.offsets.length == kernel.gains.length, "offsets");
        State.require(FloatMatrices.columns(kernel.centres) == kernel.gains.length, "centres");
        return kernel;
    }

    public State state() {
        return State.EMPTY
                .with("view", Names.of(view))
                .with("gains", gains)
                .with("offsets", offsets)
                .with("centres", centres);
    }

    public int size() {
        return centres.length;
    }

    public ViewKernel keeping(int[] indices) {
        return new ViewKernel(view, gains, offsets, FloatMatrices.rows(centres, indices));
    }

    ViewKernel centredOn(Points points) {
        float[][] columns = new float[gains.length][points.size()];
        for (int c = 0; c < gains.length; c++) {
            Rows.affine(points.in(view)[c], gains[c], offsets[c], columns[c], points.size());
        }
        return new ViewKernel(view, gains, offsets, FloatMatrices.transpose(columns));
    }

    /** The labels' mean so many times, one column each. */
    float[][] mean(int times) {
        float[][] mean = new float[gains.length][times];
        for (int c = 0; c < gains.length; c++) {
            Arrays.fill(mean[c], gains[c] == 0 ? 0 : -offsets[c] / gains[c]);
        }
        return mean;
    }

    /** The kernel's matrix over its centres, from differences, which keeps it symmetric. */
    float[][] amongCentres() {
        float[][] columns = FloatMatrices.transpose(centres);
        float[][] values = new float[size()][size()];
        for (int i = 0; i < values.length; i++) {
            Rows.squaredDistances(columns, centres[i], 1, values[i]);
            Rows.invert(values[i], values.length);
        }
        return values;
    }

    /** One row a centre and one column a point. */
    public float[][] values(Points points) {
        float[][] values = new float[size()][points.size()];
        evaluator(points.size()).evaluate(points, 0, points.size(), values);
        return values;
    }

    public Evaluator evaluator(int most) {
        return new Evaluator(most);
    }

    /** Takes 1 + d² as the one product (-2c, 1 + c², 1) · (x, 1, x²). It has room for some points, and is for one thread. */
    public final class Evaluator {
        private final float[][] left = new float[size()][gains.length + 2];
        private final float[][] right;

        private Evaluator(int most) {
            for (int i = 0; i < left.length; i++) {
                Rows.affine(centres[i], -2, 0, left[i], gains.length);
                left[i][gains.length] = (float) (1 + FloatMatrices.dot(centres[i], centres[i]));
                left[i][gains.length + 1] = 1;
            }
            right = new float[gains.length + 2][most];
            Arrays.fill(right[gains.length], 1);
        }

        /** Fills the first {@code n} columns of {@code values}, from that many of the points. */
        public void evaluate(Points points, int from, int n, float[][] values) {
            place(points, from, n);
            Loops.best().multiplyAndInvert(left, right, values, n);
        }

        private void place(Points points, int from, int n) {
            float[][] components = points.in(view);
            float[] lengths = right[gains.length + 1];
            Arrays.fill(lengths, 0);
            for (int c = 0; c < gains.length; c++) {
                if (from > 0) {
                    System.arraycopy(components[c], from, right[c], 0, n);
                }
                Rows.affine(from > 0 ? right[c] : components[c], gains[c], offsets[c], right[c], n);
                Rows.addSquares(lengths, right[c], n);
            }
        }
    }
}
