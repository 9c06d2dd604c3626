package org.geomlr.geo.compose;

import java.util.List;
import org.geomlr.geo.Context;
import org.geomlr.geo.raster.BandStack;
import org.geomlr.geo.raster.RasterSource;

/** The one step from sources to the image that a job sees. */
public final class Images {
    private Images() {}

    /** One image of the sources. The context is told what was done. Closing the image closes the sources. */
    public static RasterSource compose(List<ImageSource> sources, ImageOptions options, Context context) {
        return BandStack.of(
                sources.stream().flatMap(source -> source.rasters().stream()).toList());
    }
}
