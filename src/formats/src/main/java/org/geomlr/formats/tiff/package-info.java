/** GeoTIFF, read and written a block at a time, with the side files that GDAL keeps beside it. */
@Internal
@NullMarked
package org.geomlr.formats.tiff;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
