package org.geomlr.geo.raster;

/** Where a job puts a raster whose layout it has yet to work out. */
@FunctionalInterface
public interface RasterTarget {
    RasterSink create(RasterLayout layout);
}
