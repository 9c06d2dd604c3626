package org.geomlr.formats.vrt;

import org.geomlr.engine.image.Window;
import org.geomlr.geo.raster.RasterSource;

/**
 * A band of a file, placed in a band of a virtual raster.
 *
 * @param area what it covers
 * @param dx what is added to a column of the virtual raster to give the file's, and likewise {@code dy} to a row
 * @param transparent the value through which what lies below shows, as it does through NaN
 */
record VirtualSource(RasterSource raster, int band, Window area, int dx, int dy, float transparent) {}
