package org.geomlr.engine.auto;

import java.util.Arrays;
import java.util.Optional;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.math.Loops;
import org.geomlr.engine.settings.Names;

/**
 * How alike pixels are to some centres in one view: 1 / (1 + d²), the Cauchy kernel. Unlike a Gaussian it still ranks
 * the classes far from every label, and it needs no exponential.
 *
 * @param gains what each component is multiplied by before d is taken
 * @param offsets added after that, to keep the labelled pixels near 0, where d² is precise
 * @param centres already multiplied and moved, one row a centre
 */
record ViewKernel(View view, float[] gains, float[] offsets, float[][] centres) {
    /** The averaged components are nearly standardised: the faint ones, once rid of noise, tell fields apart. */
    private static final double EQUALISING = 0.8;

    /** Labels that are all alike in a view do not make its kernel arbitrarily narrow. */
    private static final double LEAST_SHARE_OF_SCENE = 0.01;

    private static final double NEGLIGIBLE = 1e-11;

    /** Centred on each labelled pixel. Empty if nothing varies in the view. */
    static Optional<ViewKernel> fit(View view, Points labelled, Points scene, double width) {
        float[][] components = labelled.in(view);
        double[] gains = new double[components.length];
        double spread = 0;
        for (int c = 0; c < gains.length; c++) {
            double inScene = Covariances.variance(scene.in(view)[c]);
            double inLabels = Math.max(Covariances.variance(components[c]), LEAST_SHARE_OF_SCENE * inScene);
            boolean averaged = view == View.NEAR || view == View.FIELD;
            double power = averaged ? -EQUALISING / 2 : 0;
            gains[c] = inLabels > NEGLIGIBLE ? StrictMath.pow(Math.max(inScene, 0.01 * inLabels), power) : 0;
            spread += gains[c] * gains[c] * inLabels;
        }
        if (spread == 0) {
            return Optional.empty();
        }
        float[] scaled = new float[gains.length];
        float[] offsets = Covariances.mean(FloatMatrices.transpose(components));
        float[][] centres = new float[gains.length][labelled.size()];
        for (int c = 0; c < gains.length; c++) {
            scaled[c] = (float) (gains[c] / (2 * width * Math.sqrt(spread)));
            offsets[c] *= -scaled[c];
            Rows.affine(components[c], scaled[c], offsets[c], centres[c], labelled.size());
        }
        return Optional.of(new ViewKernel(view, scaled, offsets, FloatMatrices.transpose(centres)));
    }

    static ViewKernel restore(State state, ViewExtractor extractor) {
        View view = Names.parse(View.class, state.text("view"));
        ViewKernel kernel =
                new ViewKernel(view, state.floats("gains"), state.floats("offsets"), state.matrix("centres"));
        State.require(kernel.gains.length == extractor.components(view) && kernel.gains.length > 0, "gains");
        State.require(kernel.offsets.length == kernel.gains.length, "offsets");
        State.require(FloatMatrices.columns(kernel.centres) == kernel.gains.length, "centres");
        return kernel;
    }

    State state() {
        return State.EMPTY
                .with("view", Names.of(view))
                .with("gains", gains)
                .with("offsets", offsets)
                .with("centres", centres);
    }

    int size() {
        return centres.length;
    }

    ViewKernel keeping(int[] indices) {
        return new ViewKernel(view, gains, offsets, FloatMatrices.rows(centres, indices));
    }

    /** One row a centre and one column a point. */
    float[][] values(Points points) {
        float[][] values = new float[size()][points.size()];
        evaluator(points.size()).evaluate(points, 0, points.size(), values);
        return values;
    }

    Evaluator evaluator(int most) {
        return new Evaluator(most);
    }

    /** Takes 1 + d² as the one product (-2c, 1 + c², 1) · (x, 1, x²). It has room for some points, and is for one thread. */
    final class Evaluator {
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
        void evaluate(Points points, int from, int n, float[][] values) {
            float[][] components = points.in(view);
            float[] lengths = right[gains.length + 1];
            Arrays.fill(lengths, 0);
            for (int c = 0; c < gains.length; c++) {
                System.arraycopy(components[c], from, right[c], 0, n);
                Rows.affine(right[c], gains[c], offsets[c], right[c], n);
                Rows.addSquares(lengths, right[c], n);
            }
            Loops.best().multiply(left, right, values, n);
            for (float[] row : values) {
                Rows.invert(row, n);
            }
        }
    }
}
