package org.geomlr.engine.auto;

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
 * @param centres already multiplied, one row a centre
 */
record ViewKernel(View view, float[] gains, float[][] centres) {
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
        float[][] centres = new float[gains.length][labelled.size()];
        for (int c = 0; c < gains.length; c++) {
            scaled[c] = (float) (gains[c] / (2 * width * Math.sqrt(spread)));
            Rows.affine(components[c], scaled[c], 0, centres[c], labelled.size());
        }
        return Optional.of(new ViewKernel(view, scaled, FloatMatrices.transpose(centres)));
    }

    static ViewKernel restore(State state, ViewExtractor extractor) {
        View view = Names.parse(View.class, state.text("view"));
        ViewKernel kernel = new ViewKernel(view, state.floats("gains"), state.matrix("centres"));
        State.require(kernel.gains.length == extractor.components(view) && kernel.gains.length > 0, "gains");
        State.require(FloatMatrices.columns(kernel.centres) == kernel.gains.length, "centres");
        return kernel;
    }

    State state() {
        return State.EMPTY.with("view", Names.of(view)).with("gains", gains).with("centres", centres);
    }

    int size() {
        return centres.length;
    }

    ViewKernel keeping(int[] indices) {
        return new ViewKernel(view, gains, FloatMatrices.rows(centres, indices));
    }

    /** One row a centre and one column a point. */
    float[][] values(Points points) {
        float[][] values = new float[size()][points.size()];
        float[][] scaled = new float[gains.length][points.size()];
        scale(points, 0, points.size(), scaled);
        Loops.best().cauchy(centres, scaled, values, points.size());
        return values;
    }

    /** Copies {@code n} of the points into the space of the centres. */
    void scale(Points points, int from, int n, float[][] scaled) {
        float[][] components = points.in(view);
        for (int c = 0; c < gains.length; c++) {
            System.arraycopy(components[c], from, scaled[c], 0, n);
            Rows.affine(scaled[c], gains[c], 0, scaled[c], n);
        }
    }
}
