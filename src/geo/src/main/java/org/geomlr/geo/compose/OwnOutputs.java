package org.geomlr.geo.compose;

import java.util.List;
import java.util.regex.Pattern;
import org.geomlr.engine.message.Message;
import org.geomlr.geo.Context;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.SampleType;
import org.geomlr.geo.text.Words;

/**
 * Keeps geomlr's maps out of an image, and warns of other maps. A pattern such as {@code *.tif} picks them up, and they
 * hold the answers.
 */
final class OwnOutputs {
    private static final Pattern NAMES = Pattern.compile("(?s)confidence|unfamiliar.*|\\d+: .*");

    private OwnOutputs() {}

    /** The sources without the outputs of earlier runs, unless there is nothing else or they are stacked on purpose. */
    static List<ImageSource> leaveOut(List<ImageSource> sources, ImageOptions options, Context context) {
        List<ImageSource> others =
                sources.stream().filter(source -> !isOutput(source)).toList();
        boolean kept = others.isEmpty() || options.arrangement() == ImageOptions.Arrangement.STACK;
        List<String> outputs = sources.stream()
                .filter(OwnOutputs::isOutput)
                .map(ImageSource::name)
                .toList();
        if (!kept && !outputs.isEmpty()) {
            context.notice(
                    "Left out of the image what geomlr wrote: " + Words.some(outputs) + ". ",
                    Message.setting("stack"),
                    " would use it as bands.");
        }
        List<ImageSource> used = kept ? sources : others;
        List<ImageSource> coded =
                used.size() > 1 ? used.stream().filter(OwnOutputs::holdsCodes).toList() : List.of();
        for (ImageSource source : used) {
            if (isOutput(source) || source.rasters().stream().anyMatch(OwnOutputs::namesClasses)) {
                context.warn(source.name() + " is a classification, and is used as a band of the image. If it was made"
                        + " from the same labels, every accuracy is too high: leave it out.");
            } else if (coded.contains(source) && coded.size() < used.size()) {
                context.warn(source.name() + " seems to hold the codes of classes, and is used as a band of the image."
                        + " If the labels came from it, every accuracy is too high: leave it out.");
            }
        }
        return used;
    }

    private static boolean holdsCodes(ImageSource source) {
        return source.rasters().size() == 1
                && CategoricalBands.holdsCodes(source.rasters().get(0));
    }

    private static boolean namesClasses(RasterSource raster) {
        return raster.legend().classes().stream().anyMatch(MapClass::isNamed);
    }

    private static boolean isOutput(ImageSource source) {
        return source.rasters().stream()
                .allMatch(raster -> raster.bands().stream().allMatch(band -> isOutput(band, raster)));
    }

    /** By the descriptions of {@code MapLayouts}, which survive clipping and copying with GDAL. */
    private static boolean isOutput(Band band, RasterSource raster) {
        return band.type() == SampleType.FLOAT32
                ? band.noData() == -1 && NAMES.matcher(band.name()).matches()
                : band.name().equals("class") && raster.legend().size() > 0;
    }
}
