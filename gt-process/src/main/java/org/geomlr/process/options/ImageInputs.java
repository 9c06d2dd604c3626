package org.geomlr.process.options;

import java.util.List;
import java.util.stream.Stream;
import org.geomlr.geo.raster.BandStack;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.process.run.Input;
import org.geomlr.process.run.JobProcess;
import org.geomlr.process.run.Run;
import org.geotools.coverage.grid.GridCoverage2D;

/** An image, which may come as several rasters. */
public final class ImageInputs {
    private static final Input<GridCoverage2D> DATA = Input.coverage(
                    JobProcess.DATA, "Image", "The image, with any number of bands.")
            .required();

    /** Apart from {@code data}, because GeoServer and styles treat a repeated input differently from a single one. */
    private static final Input<GridCoverage2D> MORE = Input.coverage(
                    "moreData", "More bands", "Rasters on the same grid, whose bands follow those of data.")
            .repeated();

    public static final List<Input<?>> ALL = List.of(DATA, MORE);

    private ImageInputs() {}

    public static RasterSource read(Run run) {
        return BandStack.of(Stream.concat(run.rasters(DATA).stream(), run.rasters(MORE).stream())
                .toList());
    }
}
