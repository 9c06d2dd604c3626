package org.geomlr.geo.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.geomlr.engine.Internal;
import org.geomlr.engine.json.JsonObject;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.shift.ValueDistribution;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.scene.BandSurvey;
import org.geomlr.geo.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * The bands that a model was trained on.
 *
 * @param count how many bands the training image had
 * @param used which of them the model reads, from 0
 * @param picked whether the user chose them, rather than all being taken but the useless
 * @param wavelengths of the used bands, in nanometres; NaN where unknown
 * @param means the typical value of each used band
 * @param names of all the training image's bands; none in a model of release 0.1.0
 * @param distribution of the used bands, worked out only for a model that is stored or meets another image; null in a model of release 0.1.0
 */
@Internal
public record ModelBands(
        int count,
        int[] used,
        boolean picked,
        double[] wavelengths,
        double[] means,
        List<String> names,
        @Nullable Supplier<ValueDistribution> distribution) {
    public static ModelBands of(Scene scene, BandSurvey survey, boolean picked) {
        List<Band> all = scene.source().bands();
        int[] used = scene.sourceBands();
        float[][] sample = survey.sample(used);
        double shareSeen = survey.shareSeen();
        return new ModelBands(
                all.size(),
                used,
                picked,
                Arrays.stream(used).mapToDouble(b -> all.get(b).wavelength()).toArray(),
                Arrays.stream(used).mapToDouble(survey::mean).toArray(),
                all.stream().map(Band::name).toList(),
                () -> ValueDistribution.of(sample, used.length, shareSeen));
    }

    /** With the labelled pixels among the values that are known. */
    public ModelBands including(float[][] spectra) {
        Supplier<ValueDistribution> before = distribution;
        return before == null
                ? this
                : new ModelBands(
                        count,
                        used,
                        picked,
                        wavelengths,
                        means,
                        names,
                        () -> before.get().including(spectra));
    }

    /** Whether the model is of release 0.1.0, which stored no names and read files as they are stored. */
    public boolean isOfFirstRelease() {
        return names.isEmpty();
    }

    /** Release 0.1.0 took a picture with a palette as one band. */
    public boolean readsPaletteIndices() {
        return isOfFirstRelease() && count == 1;
    }

    static ModelBands of(JsonObject json) {
        int count = json.integer("count", 1, RasterSource.MAX_BANDS);
        int[] used = Arrays.stream(json.ints("used")).map(number -> number - 1).toArray();
        double[] wavelengths = json.doubles("wavelengths_nm");
        double[] means = json.doubles("means");
        List<String> names = json.has("names") ? json.texts("names") : List.of();
        JsonObject.require(
                Arrays.stream(used).allMatch(b -> b >= 0 && b < count)
                        && wavelengths.length == used.length
                        && means.length == used.length
                        && (names.isEmpty() || names.size() == count),
                "bands");
        ValueDistribution stored = json.has("distribution")
                ? ValueDistribution.of(new State(json.child("distribution")), used.length)
                : null;
        return new ModelBands(
                count, used, json.flag("picked"), wavelengths, means, names, stored == null ? null : () -> stored);
    }

    JsonObject json() {
        JsonObject json = JsonObject.EMPTY
                .with("count", count)
                .with("used", Arrays.stream(used).map(b -> b + 1).toArray())
                .with("picked", picked)
                .with("wavelengths_nm", wavelengths)
                .with("means", means);
        json = names.isEmpty() ? json : json.with("names", names);
        return distribution == null
                ? json
                : json.with("distribution", distribution.get().state().json());
    }
}
