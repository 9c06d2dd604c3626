package org.geomlr.formats;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Internal;
import org.geomlr.engine.message.Message;
import org.geomlr.formats.raster.HeaderNumbers;
import org.geomlr.geo.compose.Area;
import org.geomlr.geo.compose.ImageOptions;
import org.geomlr.geo.vector.Layer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * The options of an image as they are typed, on the command line or for Spark.
 *
 * @param area a box as xmin,ymin,xmax,ymax, or the name of a file
 * @param noData a number, or "none"
 */
@Internal
public record ImageSettings(
        @Nullable String area,
        @Nullable Double resolution,
        boolean mosaic,
        boolean stack,
        boolean cloudMask,
        @Nullable String noData)
        implements Serializable {
    private static final Pattern BOX = Pattern.compile("[-+\\d.eE\\s]+(,[-+\\d.eE\\s]+)+");

    /** The name of the area's file, if it has one. */
    public Optional<String> areaFile() {
        return Optional.ofNullable(area).filter(text -> !BOX.matcher(text).matches());
    }

    public ImageSettings asMosaic() {
        return new ImageSettings(area, resolution, true, false, cloudMask, noData);
    }

    /** Checks the settings, and reads the area's file, if it has one, by a function. */
    public ImageOptions options(Function<String, Layer> reader) {
        if (mosaic && stack) {
            throw InputException.of(
                    Message.setting("mosaic"), " and ", Message.setting("stack"), " exclude each other. Give one.");
        }
        ImageOptions.Arrangement unless = stack ? ImageOptions.Arrangement.STACK : ImageOptions.Arrangement.DECIDE;
        return ImageOptions.DEFAULTS
                .withArrangement(mosaic ? ImageOptions.Arrangement.MOSAIC : unless)
                .withResolution(resolution)
                .withArea(
                        area == null ? null : areaFile().isPresent() ? new Area.Shapes(reader.apply(area)) : box(area))
                .withCloudMask(cloudMask)
                .withNoData(noData == null ? null : noData(noData));
    }

    private static Double noData(String text) {
        return text.equalsIgnoreCase("none")
                ? Double.NaN
                : HeaderNumbers.parse(text)
                        .orElseThrow(() -> InputException.of(
                                Message.setting("nodata"), " is \"", text, "\". Give a number, or none."));
    }

    private static Area box(String text) {
        double[] box = Arrays.stream(text.split(",", -1))
                .mapToDouble(term -> HeaderNumbers.parse(term).orElse(Double.NaN))
                .toArray();
        if (box.length != 4 || !(box[0] < box[2] && box[1] < box[3])) {
            throw InputException.of(
                    Message.setting("area"),
                    " is " + text + ". Give xmin,ymin,xmax,ymax, with each minimum below its maximum, or a file.");
        }
        return new Area.Box(new Envelope(box[0], box[2], box[1], box[3]));
    }
}
