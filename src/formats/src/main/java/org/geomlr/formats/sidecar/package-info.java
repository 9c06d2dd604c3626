/** The files beside a raster of any format in which GDAL, QGIS and ArcGIS keep its place, its no-data and its classes. */
@Internal
@NullMarked
package org.geomlr.formats.sidecar;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
