package org.geomlr.process.options;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.geo.compose.Area;
import org.geomlr.geo.compose.ImageOptions;
import org.geomlr.geo.compose.Images;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.vector.Layer;
import org.geomlr.process.run.Arguments;
import org.geomlr.process.run.Input;
import org.geomlr.process.run.JobProcess;
import org.geomlr.process.run.Run;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** An image, which may come as several rasters. */
public final class ImageInputs {
    private static final Input<GridCoverage2D> DATA = Input.coverage(
                    JobProcess.DATA, "Image", "The image, with any number of bands.")
            .required();

    /** Apart from {@code data}, because GeoServer and styles treat a repeated input differently from a single one. */
    private static final Input<GridCoverage2D> MORE = Input.coverage(
                    "moreData",
                    "More of the image",
                    "More rasters, on any grid. Those of the same ground add bands, such as other dates or heights,"
                            + " and those of other ground make a mosaic.")
            .repeated();

    private static final Input<SimpleFeatureCollection> AREA =
            Input.features("area", "Area", "Maps only inside these polygons. Labels outside them still train.");
    private static final Input<String> AREA_BOX = Input.text(
            "areaBox", "Area as a box", "Give xmin,ymin,xmax,ymax in the coordinates of data, in place of area.");
    private static final Input<Double> RESOLUTION = Input.number(
            "resolution",
            "Pixel size",
            "The side of a pixel, in the units of data. By default, that of the finest raster.");
    private static final Input<Boolean> MOSAIC =
            Input.flag("mosaic", "Mosaic", "Joins the rasters side by side, even if they overlap.");
    private static final Input<Boolean> STACK =
            Input.flag("stack", "Stack", "Stacks the rasters as bands, even if they cover different ground.");
    private static final Input<Boolean> NO_CLOUD_MASK =
            Input.flag("noCloudMask", "Keep clouds", "Keeps the pixels that cloudMask marks.");

    public static final Input<String> NO_DATA = Input.text(
            "nodata",
            "No-data value",
            "Give the number that means missing, in place of what the rasters say, or none.");

    public static final List<Input<?>> ALL = Input.join(
            List.of(DATA, MORE, AREA, AREA_BOX, RESOLUTION, MOSAIC, STACK, NO_DATA),
            CloudMasks.ALL,
            List.of(NO_CLOUD_MASK));

    private ImageInputs() {}

    public static RasterSource read(Run run) {
        Arguments given = run.arguments();
        ImageOptions options = ImageOptions.DEFAULTS
                .withArrangement(arrangement(given))
                .withResolution(given.orNull(RESOLUTION))
                .withArea(area(run))
                .withCloudMask(!given.find(NO_CLOUD_MASK).orElse(false))
                .withNoData(noData(given));
        List<RasterSource> rasters = Stream.concat(run.rasters(DATA).stream(), run.rasters(MORE).stream())
                .toList();
        RasterSource image = Images.compose(CloudMasks.attach(rasters, run), options, run.context());
        Run.requireSize(image.grid(), "The image");
        return image;
    }

    /** NaN for none, and null if it is left to the rasters. */
    public static @Nullable Double noData(Arguments given) {
        return given.find(NO_DATA)
                .map(text -> text.strip().matches("(?i)none|nan") ? Double.NaN : numbers(NO_DATA, text, 1)[0])
                .orElse(null);
    }

    private static ImageOptions.Arrangement arrangement(Arguments given) {
        boolean mosaic = given.find(MOSAIC).orElse(false);
        boolean stack = given.find(STACK).orElse(false);
        if (mosaic && stack) {
            throw new InputException("The inputs mosaic and stack exclude each other. Give one.");
        }
        return mosaic
                ? ImageOptions.Arrangement.MOSAIC
                : stack ? ImageOptions.Arrangement.STACK : ImageOptions.Arrangement.DECIDE;
    }

    private static @Nullable Area area(Run run) {
        List<Layer> shapes = run.layers(AREA);
        String text = run.arguments().orNull(AREA_BOX);
        if (text == null) {
            return shapes.isEmpty() ? null : new Area.Shapes(shapes.get(0));
        }
        if (!shapes.isEmpty()) {
            throw new InputException("The inputs area and areaBox exclude each other. Give one.");
        }
        double[] box = numbers(AREA_BOX, text, 4);
        if (box[0] >= box[2] || box[1] >= box[3]) {
            throw new InputException("The input areaBox " + text + " is empty. " + AREA_BOX.description());
        }
        return new Area.Box(new Envelope(box[0], box[2], box[1], box[3]));
    }

    private static double[] numbers(Input<String> input, String text, int count) {
        double[] numbers = NumberList.parse(input, text);
        if (numbers.length != count || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
            throw new InputException("The input " + input.key() + " cannot be " + text + ". " + input.description());
        }
        return numbers;
    }
}
