package org.geomlr.engine.questions;

import java.util.List;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.math.Moments;
import org.geomlr.engine.math.Rows;
import org.geomlr.engine.views.Points;
import org.geomlr.engine.views.View;

/** How alike two pixels' kinds of ground are, from 0 to 1, by the image alone. No label weighs its views. */
final class GroundKernel {
    private static final List<View> VIEWS = List.of(View.SPECTRUM, View.NEAR, View.FIELD, View.MIXTURE);

    /** The averaged components are partly standardised: the faint ones, once rid of noise, tell fields apart. */
    private static final double EQUALISING = 0.8;

    /** Relative to the distance between two random pixels. */
    private static final double WIDTH = 0.6;

    private static final double NEGLIGIBLE = 1e-11;

    private final Points scene;

    /** The scene's pixels set the scale of each view. */
    GroundKernel(Points scene) {
        this.scene = scene;
    }

    /** One row for each of the first points.  */
    float[][] between(Points first, Points second) {
        float[][] sum = new float[first.size()][second.size()];
        for (View view : VIEWS) {
            float[] gains = gains(view);
            float[][] rows = FloatMatrices.transpose(scaled(first.in(view), gains));
            float[][] columns = scaled(second.in(view), gains);
            float[] values = new float[second.size()];
            for (int i = 0; i < rows.length; i++) {
                Rows.squaredDistances(columns, rows[i], 1, values);
                Rows.invert(values, values.length);
                Rows.addScaled(sum[i], 1f / VIEWS.size(), values, values.length);
            }
        }
        return sum;
    }

    private float[] gains(View view) {
        float[][] components = scene.in(view);
        float[] gains = new float[components.length];
        double spread = NEGLIGIBLE;
        for (int c = 0; c < gains.length; c++) {
            double variance = Moments.of(components[c]).variance();
            double power = view == View.NEAR || view == View.FIELD ? -EQUALISING / 2 : 0;
            gains[c] = variance > NEGLIGIBLE ? (float) StrictMath.pow(variance, power) : 0;
            spread += gains[c] * gains[c] * variance;
        }
        Rows.affine(gains, (float) (1 / (WIDTH * Math.sqrt(2 * spread))), 0, gains, gains.length);
        return gains;
    }

    private static float[][] scaled(float[][] components, float[] gains) {
        float[][] scaled = FloatMatrices.copy(components);
        for (int c = 0; c < gains.length; c++) {
            Rows.affine(scaled[c], gains[c], 0, scaled[c], scaled[c].length);
        }
        return scaled;
    }
}
