package org.geomlr.cli.options;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.geomlr.cli.run.CommandRun;
import org.geomlr.formats.ImageSettings;
import org.geomlr.formats.Sources;
import org.geomlr.formats.Vectors;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.raster.RasterSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name an image, and the options that make one image of them. */
public final class ImageArguments {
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
        return Stream.concat(files, settings().areaFile().map(Path::of).stream())
                .toList();
    }

    public RasterSource open(CommandRun run) {
        return open(run, null);
    }

    /** @param model the model that is to map the image, if there is one */
    public RasterSource open(CommandRun run, @Nullable Model model) {
        return run.image(
                images.stream().map(Sources::locate).toList(),
                model,
                settings().options(file -> Vectors.read(Path.of(file))));
    }

    private ImageSettings settings() {
        return new ImageSettings(area, resolution, mosaic, stack, !noCloudMask, noData);
    }
}
