/** ESRI shapefiles: the geometry of .shp and .shx, the dBASE table, and the side files. */
@Internal
@NullMarked
package org.geomlr.formats.shapefile;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
