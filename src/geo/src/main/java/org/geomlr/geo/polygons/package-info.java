/** Turns a classified raster into polygons, a row at a time. */
@Internal
@NullMarked
package org.geomlr.geo.polygons;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
