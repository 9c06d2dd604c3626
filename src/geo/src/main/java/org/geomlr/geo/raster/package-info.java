/** Georeferenced rasters that are read and written a window at a time, whatever holds them. */
@NullMarked
package org.geomlr.geo.raster;

import org.jspecify.annotations.NullMarked;
