package org.geomlr.engine.views;

import java.util.Arrays;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.Eigenbasis;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.math.Loops;

/**
 * A few linear combinations of a pixel's channels.
 *
 * @param axes one row a component; possibly none
 * @param offsets added to the components, to centre them on the scene
 */
public record Projection(float[][] axes, float[] offsets) {
    /** Less variance than this, beside values near 1, is rounding error. */
    private static final double NEGLIGIBLE = 1e-10;

    private static final double NEGLIGIBLE_SHARE = 1e-6;

    public static Projection centredOn(float[] mean, float[][] axes) {
        float[] offsets = new float[axes.length];
        for (int c = 0; c < axes.length; c++) {
            double sum = 0;
            for (int j = 0; j < mean.length; j++) {
                sum += (double) axes[c][j] * mean[j];
            }
            offsets[c] = (float) -sum;
        }
        return new Projection(axes, offsets);
    }

    /** The leading principal components, as far as they vary. */
    public static Projection principal(float[] mean, Eigenbasis covariance, int most) {
        double floor = Math.max(NEGLIGIBLE, NEGLIGIBLE_SHARE * covariance.values()[0]);
        long varying = Arrays.stream(covariance.values())
                .filter(value -> value > floor)
                .count();
        return centredOn(mean, Arrays.copyOf(covariance.vectors(), (int) Math.min(most, varying)));
    }

    public static Projection restore(State state, int channels) {
        Projection projection = new Projection(state.matrix("axes"), state.floats("offsets"));
        State.require(projection.size() == projection.offsets.length, "offsets");
        State.require(projection.size() == 0 || FloatMatrices.columns(projection.axes) == channels, "axes");
        return projection;
    }

    public int size() {
        return axes.length;
    }

    public void apply(float[][] channels, float[][] components, int n) {
        Loops.best().multiply(axes, channels, offsets, components, n);
    }

    public float[][] of(float[][] channels, int n) {
        float[][] components = new float[size()][n];
        apply(channels, components, n);
        return components;
    }

    public State state() {
        return State.EMPTY.with("axes", axes).with("offsets", offsets);
    }
}
