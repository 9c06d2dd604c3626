package org.geomlr.geo.raster;

/** Where a job puts a raster whose layout it has yet to work out. */
@FunctionalInterface
public interface RasterTarget {
    /** Starts the raster. The caller closes the sink. */
    RasterSink create(RasterLayout layout);
}
