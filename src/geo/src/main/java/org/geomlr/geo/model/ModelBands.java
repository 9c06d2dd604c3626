package org.geomlr.geo.model;

import java.util.Arrays;
import java.util.List;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Internal;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.message.Message;
import org.geomlr.geo.Context;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.scene.BandRanges;
import org.geomlr.geo.scene.BandSurvey;
import org.geomlr.geo.scene.Scene;
import org.geomlr.geo.text.Words;

/**
 * The bands that a model was trained on, and how they are found in another image.
 *
 * @param count how many bands the training image had
 * @param used which of them the model reads, from 0
 * @param picked whether the user chose them, rather than all being taken but the useless
 * @param wavelengths of the used bands, in nanometres; NaN where unknown
 * @param means the typical value of each used band
 */
@Internal
public record ModelBands(int count, int[] used, boolean picked, double[] wavelengths, double[] means) {
    /** Bands of one sensor, or of sister sensors, differ by less than this share of their wavelength. */
    private static final double SAME_WAVELENGTH = 0.05;

    /** Seasons and haze change an image's brightness by less than this factor; a change of units by more. */
    private static final double SAME_UNITS = 5;

    public static ModelBands of(Scene scene, BandSurvey survey, boolean picked) {
        List<Band> all = scene.source().bands();
        int[] used = scene.sourceBands();
        return new ModelBands(
                all.size(),
                used,
                picked,
                Arrays.stream(used).mapToDouble(b -> all.get(b).wavelength()).toArray(),
                Arrays.stream(used).mapToDouble(survey::mean).toArray());
    }

    /** The model's bands in an image that has the training image's bands, with or without the useless ones. */
    Scene find(RasterSource image, Context context) {
        int given = image.bands().size();
        if (given != count && given < used.length) {
            throw mismatch(image);
        }
        BandSurvey survey =
                new BandSurvey(image, given == count ? used : BandRanges.parse(null, image), context.workers());
        int[] bands = given == count ? used : withoutUseless(image, survey, context);
        requireSameWavelengths(image, bands);
        int[] empty = Arrays.stream(bands).filter(survey::isEmpty).toArray();
        if (empty.length == bands.length) {
            context.notice(image.name() + " has no data, so the map is empty.");
        } else if (empty.length > 0) {
            throw InputException.of(
                    "The model needs band " + BandRanges.format(empty) + ", which is empty in " + image.name()
                            + ". Train a model without it (",
                    Message.setting("bands"),
                    ").");
        } else {
            compareUnits(image, Arrays.stream(bands).mapToDouble(survey::mean).toArray(), context);
        }
        return new Scene(image, bands);
    }

    private int[] withoutUseless(RasterSource image, BandSurvey survey, Context context) {
        int[] usable = survey.usable();
        if (usable.length != count && (picked || usable.length != used.length)) {
            throw mismatch(image);
        }
        context.notice(image.name() + " has " + image.bands().size() + " bands and the training image had " + count
                + ". Without empty, constant and bad bands they match, and bands " + BandRanges.format(usable)
                + " are taken as the model's.");
        return usable.length == count ? Arrays.stream(used).map(b -> usable[b]).toArray() : usable;
    }

    private InputException mismatch(RasterSource image) {
        return new InputException("The model was trained on an image of " + Words.count(count, "band") + ", but "
                + image.name() + " has " + image.bands().size()
                + ". Give the same bands in the same order, or train a model on this image.");
    }

    private void requireSameWavelengths(RasterSource image, int[] bands) {
        List<Band> all = image.bands();
        for (int b = 0; b < bands.length; b++) {
            double wavelength = all.get(bands[b]).wavelength();
            if (Math.abs(wavelength - wavelengths[b]) > SAME_WAVELENGTH * wavelengths[b]) {
                throw new InputException("Band " + (bands[b] + 1) + " of " + image.name() + " is at "
                        + Words.plain(wavelength) + " nm, where the model expects " + Words.plain(wavelengths[b])
                        + " nm. Give the same bands in the same order.");
            }
        }
    }

    private void compareUnits(RasterSource image, double[] found, Context context) {
        double now = Arrays.stream(found).map(Math::abs).average().orElseThrow();
        double then = Arrays.stream(means).map(Math::abs).average().orElseThrow();
        if (now > SAME_UNITS * then || then > SAME_UNITS * now) {
            context.notice("The values of " + image.name() + " are near " + Words.plain(now)
                    + ", and those of the training image were near " + Words.plain(then)
                    + ". If their units differ, the map is wrong.");
        }
    }

    static ModelBands of(State state) {
        int count = state.integer("count", 1, RasterSource.MAX_BANDS);
        int[] used = Arrays.stream(state.ints("used")).map(number -> number - 1).toArray();
        double[] wavelengths = state.doubles("wavelengths_nm");
        double[] means = state.doubles("means");
        State.require(
                Arrays.stream(used).allMatch(b -> b >= 0 && b < count)
                        && wavelengths.length == used.length
                        && means.length == used.length,
                "bands");
        return new ModelBands(count, used, state.flag("picked"), wavelengths, means);
    }

    State state() {
        return State.EMPTY
                .with("count", count)
                .with("used", Arrays.stream(used).map(b -> b + 1).toArray())
                .with("picked", picked)
                .with("wavelengths_nm", wavelengths)
                .with("means", means);
    }
}
