/** The jobs, on georeferenced rasters and features, and what they share. They start in {@code org.geomlr.geo.jobs}. */
@NullMarked
package org.geomlr.geo;

import org.jspecify.annotations.NullMarked;
