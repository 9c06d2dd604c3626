package org.geomlr.geo.compose;

import java.util.List;
import org.geomlr.engine.InputException;
import org.geomlr.engine.message.Message;
import org.geomlr.engine.message.Notice;
import org.geomlr.geo.Context;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.SampleType;
import org.geomlr.geo.text.Words;

/** Refuses sources that cannot be stacked, and tells of those that fit together badly. */
final class StackChecks {
    /** A mosaic that covers less of the image is worth a word. */
    private static final double WHOLE = 0.98;

    /** And one that covers less than this, a warning. */
    private static final double MOST = 0.75;

    private StackChecks() {}

    static void checkGround(Mosaic mosaic, Mosaic leading, Context context) {
        mosaic.members()
                .forEach(source -> Mosaic.grid(leading.first())
                        .reprojectionFrom(Mosaic.grid(source).crs())
                        .doubt(source.name())
                        .ifPresent(context::tell));
        if (mosaic.members().stream().map(StackChecks::depth).distinct().count() > 1) {
            context.warn(
                    "The parts of the mosaic with " + mosaic.name() + " store their values in different types. If"
                            + " their units differ too, the map is wrong: convert them to the same units, or map each on its own.");
        }
        double share = mosaic.equals(leading) ? 1 : leading.shareOn(mosaic);
        if (share == 0 && leading.overlap(mosaic) == 0) {
            throw new InputException(
                    mosaic.name() + " lies on other ground than " + leading.name() + ", so the two cannot be stacked"
                            + (mosaic.hasBandsOf(leading)
                                    ? ""
                                    : ", and it has other bands (" + names(mosaic) + " for " + names(leading)
                                            + "), so they make no mosaic")
                            + ". Leave one out, or check their coordinate systems.");
        }
        if (share < WHOLE) {
            context.tell(new Notice(
                    share < MOST && mosaic.first().date() == null ? Notice.Level.WARNING : Notice.Level.NOTE,
                    Message.of(mosaic.name() + " covers about " + Math.round(100 * share) + " % of the ground of "
                            + leading.name() + ". The rest lacks its bands.")));
        }
    }

    /** An elevation model is meant to be cut to the image, but another scene may have been meant to extend it. */
    static void checkRest(Mosaic mosaic, Mosaic leading, Grid grid, Context context) {
        double share = mosaic.members().stream()
                .mapToDouble(source -> new Registration(Mosaic.grid(source), grid).overlap())
                .average()
                .orElseThrow();
        if (share < MOST && mosaic.bands().size() > 1 && mosaic.hasBandsOf(leading)) {
            context.warn(
                    "Only about " + Math.round(100 * share) + " % of " + mosaic.name() + " lies on " + leading.name()
                            + ", and the rest is not mapped. If they are meant to lie side by side, give ",
                    Message.setting("mosaic"),
                    ".");
        }
    }

    /** Values of 8 bits are seldom in the units of wider ones, unless a scale says what they are. */
    private static boolean depth(ImageSource source) {
        Band band = Mosaic.bands(source).get(0);
        return band.type() == SampleType.UINT8 && band.scale() == 1;
    }

    private static String names(Mosaic mosaic) {
        List<String> names = mosaic.bands().stream().map(Band::name).toList();
        return names.contains("") ? Words.count(names.size(), "band") : Words.some(names);
    }
}
