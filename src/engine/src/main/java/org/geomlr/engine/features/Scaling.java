package org.geomlr.engine.features;

import java.util.Arrays;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.math.Moments;

/**
 * Brings spectra to a common scale: optionally to unit length, then each band less its offset and times its factor. The
 * training pixels end up centred, with a mean variance of 1, so that a prior on weights means the same on every image.
 */
public record Scaling(boolean unitLength, float[] offsets, float[] factors) {
    /** Keeps the squares of wild values finite. */
    private static final float LIMIT = 1e6f;

    /** Keeps the shape of each spectrum, and not its brightness. All bands share one factor. */
    public static Scaling toUnitLength(float[][] spectra) {
        float[][] bands = FloatMatrices.transpose(spectra);
        normalize(bands, spectra.length);
        Moments[] moments = Arrays.stream(bands).map(Moments::of).toArray(Moments[]::new);
        double variance =
                Arrays.stream(moments).mapToDouble(Moments::variance).average().orElseThrow();
        float[] factors = new float[bands.length];
        Arrays.fill(factors, inverseDeviation(variance));
        return new Scaling(true, means(moments), factors);
    }

    /** Gives each band a variance of 1. A band that is the same in all these spectra tells nothing, and is ignored. */
    public static Scaling standardizing(float[][] spectra) {
        Moments[] moments =
                Arrays.stream(FloatMatrices.transpose(spectra)).map(Moments::of).toArray(Moments[]::new);
        float[] factors = new float[moments.length];
        for (int b = 0; b < factors.length; b++) {
            factors[b] = inverseDeviation(moments[b].variance());
        }
        return new Scaling(false, means(moments), factors);
    }

    private static float inverseDeviation(double variance) {
        float inverse = (float) (1 / Math.sqrt(variance));
        return Float.isFinite(inverse) ? inverse : 0;
    }

    private static float[] means(Moments[] moments) {
        float[] means = new float[moments.length];
        for (int b = 0; b < means.length; b++) {
            means[b] = (float) moments[b].mean();
        }
        return means;
    }

    public static Scaling restore(State state) {
        Scaling scaling = new Scaling(state.flag("unit_length"), state.floats("offsets"), state.floats("factors"));
        State.require(scaling.bands() > 0 && scaling.factors.length == scaling.bands(), "factors");
        return scaling;
    }

    public int bands() {
        return offsets.length;
    }

    /** Scales some spectra, one a row, into a new matrix with one row a band. */
    public float[][] bandsOf(float[][] spectra) {
        float[][] bands = spectra.length == 0 ? new float[bands()][0] : FloatMatrices.transpose(spectra);
        apply(bands, spectra.length);
        return bands;
    }

    /** Scales the first {@code n} columns in place. */
    public void apply(float[][] bands, int n) {
        if (unitLength) {
            normalize(bands, n);
        }
        for (int b = 0; b < offsets.length; b++) {
            shiftAndStretch(bands[b], offsets[b], factors[b], n);
        }
    }

    private static void normalize(float[][] bands, int n) {
        float[] inverses = RbfKernel.squaredLengths(bands, n);
        for (int j = 0; j < n; j++) {
            inverses[j] = inverses[j] > 0 ? 1 / (float) Math.sqrt(inverses[j]) : 0;
        }
        for (float[] band : bands) {
            multiply(band, inverses, n);
        }
    }

    private static void multiply(float[] band, float[] by, int n) {
        for (int j = 0; j < n; j++) {
            band[j] *= by[j];
        }
    }

    private static void shiftAndStretch(float[] band, float offset, float factor, int n) {
        for (int j = 0; j < n; j++) {
            band[j] = Math.max(-LIMIT, Math.min(LIMIT, (band[j] - offset) * factor));
        }
    }

    public State state() {
        return State.EMPTY
                .with("unit_length", unitLength)
                .with("offsets", offsets)
                .with("factors", factors);
    }
}
