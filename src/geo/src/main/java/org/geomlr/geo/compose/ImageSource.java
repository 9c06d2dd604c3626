package org.geomlr.geo.compose;

import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import org.geomlr.geo.raster.RasterSource;
import org.jspecify.annotations.Nullable;

/**
 * What one argument gives: a file, or one date of a product.
 *
 * @param name what to call it in messages
 * @param rasters its bands in order; each raster may have a grid of its own
 * @param date when it was taken, if known
 * @param cloudMask one band on a grid of its own, in which a value other than 0 or NaN makes a gap in every band
 */
public record ImageSource(
        String name,
        List<RasterSource> rasters,
        @Nullable LocalDate date,
        @Nullable RasterSource cloudMask) implements AutoCloseable {
    /**
     * Copies the list.
     *
     * @throws IllegalArgumentException if it is empty
     */
    public ImageSource {
        rasters = List.copyOf(rasters);
        if (rasters.isEmpty()) {
            throw new IllegalArgumentException(name + " has no raster.");
        }
    }

    /** A plain raster, with no date and no mask. */
    public static ImageSource of(RasterSource raster) {
        return new ImageSource(raster.name(), List.of(raster), null, null);
    }

    /** The same source with each raster changed. */
    ImageSource map(UnaryOperator<RasterSource> change) {
        return new ImageSource(name, rasters.stream().map(change).toList(), date, cloudMask);
    }

    /** Closes the rasters and the mask. */
    @Override
    public void close() {
        rasters.forEach(RasterSource::close);
        if (cloudMask != null) {
            cloudMask.close();
        }
    }
}
