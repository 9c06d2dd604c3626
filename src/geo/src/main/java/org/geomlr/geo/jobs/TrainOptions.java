package org.geomlr.geo.jobs;

import java.util.LinkedHashMap;
import java.util.Map;
import org.geomlr.engine.InputException;
import org.geomlr.engine.methods.Methods;
import org.geomlr.engine.settings.Learning;
import org.geomlr.engine.settings.Names;
import org.geomlr.engine.settings.Smoothing;
import org.jspecify.annotations.Nullable;

/** How to train. Immutable. */
public final class TrainOptions {
    /** The default method, on all usable bands. */
    public static final TrainOptions DEFAULTS =
            new TrainOptions(Learning.DEFAULTS, Smoothing.DEFAULTS, null, Integer.MAX_VALUE);

    private final Learning learning;
    private final Smoothing smoothing;
    private final @Nullable String bands;
    private final int maxSamples;

    private TrainOptions(Learning learning, Smoothing smoothing, @Nullable String bands, int maxSamples) {
        this.learning = learning;
        this.smoothing = smoothing;
        this.bands = bands;
        this.maxSamples = maxSamples;
    }

    /** The method and its settings. */
    public TrainOptions withLearning(Learning value) {
        return new TrainOptions(value, smoothing, bands, maxSamples);
    }

    /** The spatial settings that the model keeps. */
    public TrainOptions withSmoothing(Smoothing value) {
        return new TrainOptions(learning, value, bands, maxSamples);
    }

    /** The bands to use, counted from 1, such as {@code 1-5,7}; null for all. */
    public TrainOptions withBands(@Nullable String value) {
        return new TrainOptions(learning, smoothing, value, maxSamples);
    }

    /**
     * Lowers the method's own limit on training pixels.
     *
     * @throws InputException if it is below 2, the least for two classes
     */
    public TrainOptions withMaxSamples(int value) {
        if (value < 2) {
            throw new InputException("The limit on training pixels must be at least 2, not " + value + ".");
        }
        return new TrainOptions(learning, smoothing, bands, value);
    }

    Learning learning() {
        return learning;
    }

    Smoothing smoothing() {
        return smoothing;
    }

    @Nullable
    String bands() {
        return bands;
    }

    int budget() {
        return Math.min(maxSamples, Methods.maxSamples(learning));
    }

    /** By their command-line names, leaving out those that follow the method. */
    Map<String, String> describe() {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("method", Names.of(learning.method()));
        if (learning.kernel() != Learning.DEFAULTS.kernel()) {
            settings.put("kernel", Names.of(learning.kernel()));
        }
        learning.unlabeled().ifPresent(value -> settings.put("unlabeled", value.toString()));
        learning.criterion().ifPresent(value -> settings.put("criterion", Names.of(value)));
        learning.sigma().ifPresent(value -> settings.put("sigma", value.toString()));
        learning.lambda().ifPresent(value -> settings.put("lambda", value.toString()));
        if (learning.hardLabels()) {
            settings.put("hard-labels", "");
        }
        if (bands != null) {
            settings.put("bands", bands);
        }
        settings.put("seed", Long.toString(learning.seed()));
        return settings;
    }
}
