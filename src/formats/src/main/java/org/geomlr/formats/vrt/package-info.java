/** GDAL's virtual rasters, where they only place and stack other files. */
@Internal
@NullMarked
package org.geomlr.formats.vrt;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
