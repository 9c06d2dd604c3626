package org.geomlr.formats;

import java.nio.file.Path;
import java.util.Locale;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.tiff.GeoTiff;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterTarget;

/** Opens and writes raster files. */
public final class Rasters {
    private Rasters() {}

    /** Whether a file that may hold labels is a raster rather than a vector file. */
    public static boolean isRaster(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches(".*\\.tiff?");
    }

    public static RasterSource open(Path file) {
        return GeoTiff.open(Location.of(file));
    }

    /** A GeoTIFF at this very path, with any side files beside it. */
    public static RasterTarget target(Path file) {
        return layout -> GeoTiff.create(file, layout);
    }
}
