package org.geomlr.cli.options;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geomlr.cli.run.Run;
import org.geomlr.engine.InputException;
import org.geomlr.engine.message.Message;
import org.geomlr.formats.Sources;
import org.geomlr.formats.Vectors;
import org.geomlr.formats.bytes.Numbers;
import org.geomlr.geo.compose.Area;
import org.geomlr.geo.compose.ImageOptions;
import org.geomlr.geo.raster.RasterSource;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name an image, and the options that make one image of them. */
public final class ImageInputs {
    private static final Pattern BOX = Pattern.compile("[-+\\d.eE\\s]+(,[-+\\d.eE\\s]+)+");

    @Parameters(
            arity = "1..*",
            paramLabel = "IMAGE",
            description = "Raster files, products as downloaded (Sentinel-2, Landsat, HLS, PlanetScope, EnMAP) or STAC"
                    + " items, by path or address. Several are stacked as bands, or joined side by side.")
    private List<String> images;

    @Option(
            names = "--area",
            paramLabel = "AREA",
            description = "Map only this part: a file of polygons, or xmin,ymin,xmax,ymax in the image's coordinates.")
    private @Nullable String area;

    @Option(
            names = "--resolution",
            paramLabel = "SIZE",
            description = "The side of a pixel, in the image's units (default: that of its finest band).")
    private @Nullable Double resolution;

    @Option(names = "--mosaic", description = "Join the images side by side, even if they overlap.")
    private boolean mosaic;

    @Option(names = "--stack", description = "Stack the images as bands, even if they cover different ground.")
    private boolean stack;

    @Option(names = "--no-cloud-mask", description = "Keep the pixels that a product marks as cloud or shadow.")
    private boolean noCloudMask;

    @Option(
            names = "--nodata",
            paramLabel = "VALUE",
            description = "The stored value that means \"missing\", in place of what the files say; or none.")
    private @Nullable String noData;

    /** The files that are named. Those within them are protected as they are opened. */
    public List<Path> inputs() {
        Stream<Path> files = images.stream().map(Sources::locate).flatMap(file -> file.localPath().stream());
        return Stream.concat(files, area == null || isBox(area) ? Stream.empty() : Stream.of(Path.of(area)))
                .toList();
    }

    public RasterSource open(Run run) {
        return run.image(images.stream().map(Sources::locate).toList(), options());
    }

    private ImageOptions options() {
        if (mosaic && stack) {
            throw InputException.of(
                    Message.setting("mosaic"), " and ", Message.setting("stack"), " exclude each other. Give one.");
        }
        ImageOptions.Arrangement unless = stack ? ImageOptions.Arrangement.STACK : ImageOptions.Arrangement.DECIDE;
        return ImageOptions.DEFAULTS
                .withArrangement(mosaic ? ImageOptions.Arrangement.MOSAIC : unless)
                .withResolution(resolution)
                .withArea(area == null ? null : area(area))
                .withCloudMask(!noCloudMask)
                .withNoData(noData == null ? null : noData(noData));
    }

    private static Double noData(String text) {
        return text.equalsIgnoreCase("none")
                ? Double.NaN
                : Numbers.parse(text)
                        .orElseThrow(() -> InputException.of(
                                Message.setting("nodata"), " is \"", text, "\". Give a number, or none."));
    }

    private static boolean isBox(String text) {
        return BOX.matcher(text).matches();
    }

    private static Area area(String text) {
        if (!isBox(text)) {
            return new Area.Shapes(Vectors.read(Path.of(text)));
        }
        double[] box = Arrays.stream(text.split(",", -1))
                .mapToDouble(term -> Numbers.parse(term).orElse(Double.NaN))
                .toArray();
        if (box.length != 4 || !(box[0] < box[2] && box[1] < box[3])) {
            throw InputException.of(
                    Message.setting("area"),
                    " is " + text + ". Give xmin,ymin,xmax,ymax, with each minimum below its maximum, or a file.");
        }
        return new Area.Box(new Envelope(box[0], box[2], box[1], box[3]));
    }
}
