package org.geomlr.geo.jobs;

import org.geomlr.engine.settings.Smoothing;

/** How to apply a model. Immutable. */
public final class PredictOptions {
    /** The model's own spatial settings, on the image's values as they are. */
    public static final PredictOptions DEFAULTS = new PredictOptions(Smoothing.DEFAULTS, false);

    private final Smoothing smoothing;
    private final boolean normalize;

    private PredictOptions(Smoothing smoothing, boolean normalize) {
        this.smoothing = smoothing;
        this.normalize = normalize;
    }

    /** Whatever this sets replaces the model's own spatial settings. */
    public PredictOptions withSmoothing(Smoothing value) {
        return new PredictOptions(value, normalize);
    }

    /**
     * Whether each band is given the mean and spread that it had in the training image. That undoes other units, offsets
     * and light, provided that both images show the same covers in about the same shares.
     */
    public PredictOptions withNormalize(boolean value) {
        return new PredictOptions(smoothing, value);
    }

    Smoothing smoothing() {
        return smoothing;
    }

    boolean normalize() {
        return normalize;
    }
}
