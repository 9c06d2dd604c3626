package org.geomlr.geo.model;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.geomlr.engine.InputException;
import org.geomlr.engine.message.Message;
import org.geomlr.engine.shift.ValueDistribution;
import org.geomlr.geo.Context;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.scene.BandNames;
import org.geomlr.geo.scene.BandRanges;
import org.geomlr.geo.scene.BandSurvey;
import org.geomlr.geo.text.Words;

/** Finds a model's bands in an image. It refuses an image that cannot fit, and warns of one that may not. */
final class ImageCheck {
    /** Seasons and haze change an image's brightness by less than this factor; a change of units by more. */
    private static final double SAME_UNITS = 5;

    private final ModelBands model;
    private final RasterSource image;
    private final Context context;
    private final BandPairing pairing;

    ImageCheck(ModelBands model, RasterSource image, Context context) {
        this.model = model;
        this.image = image;
        this.context = context;
        this.pairing = new BandPairing(model, image.bands());
    }

    /** @param takesGaps whether the model maps a pixel that lacks some bands */
    BandMatch match(boolean normalize, boolean takesGaps) {
        Supplier<ValueDistribution> distribution = model.distribution();
        if (normalize && distribution == null) {
            throw InputException.of(
                    Message.setting("normalize"),
                    " needs the distribution of the training image, which this model does not hold. Train it again.");
        }
        int[] bands = pair();
        BandSurvey survey = new BandSurvey(image, bands, context.workers());
        if (!checkEmpty(bands, survey, takesGaps)) {
            return BandMatch.of(bands);
        }
        if (distribution == null) {
            compareUnits(Arrays.stream(bands).mapToDouble(survey::mean).toArray());
            return BandMatch.of(bands);
        }
        ImageComparison likeness = new ImageComparison(distribution.get(), survey.sample(bands), bands);
        if (normalize) {
            return likeness.normalize(image.name(), context);
        }
        likeness.warnIfUnlike(image.name(), context);
        return BandMatch.of(bands);
    }

    private int[] pair() {
        Optional<BandPairing.Pairs> found = pairing.find();
        boolean sameCount = image.bands().size() == model.count();
        int[] bands =
                found.map(BandPairing.Pairs::bands).orElseGet(() -> sameCount ? pairing.inPart() : withoutUseless());
        int odd = pairing.firstAtOtherWavelength(bands);
        if (odd >= 0) {
            throw new InputException("Band " + (bands[odd] + 1) + " of " + image.name() + " is at "
                    + Words.plain(image.bands().get(bands[odd]).wavelength()) + " nm, where the model expects "
                    + Words.plain(model.wavelengths()[odd])
                    + " nm. Give the same bands, or train a model on this image.");
        }
        if ((found.isPresent() && !sameCount) || (sameCount && !Arrays.equals(bands, model.used()))) {
            context.notice("The bands of " + image.name() + " are matched to the model's by their "
                    + found.map(BandPairing.Pairs::basis).orElse("names") + ": it reads bands "
                    + BandRanges.format(bands) + ".");
        }
        List<String> disagreements = found.isPresent() ? List.of() : pairing.disagreements(bands);
        if (!disagreements.isEmpty()) {
            context.warn(
                    image.name() + " gives the model " + Words.some(new LinkedHashSet<>(disagreements))
                            + ". Unless those measure the same, the map is wrong: give the training image's bands, or train on this image.");
        }
        return bands;
    }

    private int[] withoutUseless() {
        int[] used = model.used();
        if (model.isOfFirstRelease()
                && image.bands().size() > model.count()
                && image.bands().get(model.count()).name().equals(BandNames.ofPage(2))) {
            context.notice("The model is from geomlr 0.1.0, and reads only the first page of " + image.name() + ".");
            return used;
        }
        int[] usable = image.bands().size() < used.length
                ? new int[0]
                : new BandSurvey(image, BandRanges.parse(null, image), context.workers()).usable();
        if (usable.length != model.count() && (model.picked() || usable.length != used.length)) {
            List<String> lacking = pairing.lacking();
            throw new InputException("The model was trained on an image of " + Words.count(model.count(), "band")
                    + ", but " + image.name() + " has " + image.bands().size()
                    + (lacking.isEmpty() ? "" : ", without " + Words.some(lacking))
                    + ". Give the same bands, or train a model on this image.");
        }
        context.notice(image.name() + " has " + image.bands().size() + " bands and the training image had "
                + model.count() + ". Without empty, constant and bad bands they match, and bands "
                + BandRanges.format(usable) + " are taken as the model's.");
        return usable.length == model.count()
                ? Arrays.stream(used).map(b -> usable[b]).toArray()
                : usable;
    }

    /** Returns whether the image has any data. */
    private boolean checkEmpty(int[] bands, BandSurvey survey, boolean takesGaps) {
        int[] empty = Arrays.stream(bands).filter(survey::isEmpty).toArray();
        if (empty.length == bands.length) {
            context.warn(image.name() + " has no data, so the map is empty.");
        } else if (empty.length > 0 && takesGaps) {
            context.notice("Band " + BandRanges.format(empty) + " of " + image.name()
                    + " is empty or nearly so, and the map rests on the others.");
        } else if (empty.length > 0) {
            throw InputException.of(
                    "The model needs band " + BandRanges.format(empty) + ", which is empty in " + image.name()
                            + ". Train a model without it (",
                    Message.setting("bands"),
                    ").");
        }
        return empty.length < bands.length;
    }

    private void compareUnits(double[] found) {
        double now = Arrays.stream(found).map(Math::abs).average().orElseThrow();
        double then = Arrays.stream(model.means()).map(Math::abs).average().orElseThrow();
        if (now > SAME_UNITS * then || then > SAME_UNITS * now) {
            context.warn("The values of " + image.name() + " are near " + Words.plain(now)
                    + ", and those of the training image were near " + Words.plain(then)
                    + ". If their units differ, the map is wrong.");
        }
    }
}
