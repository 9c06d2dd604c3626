/** GDAL's programs, for the formats that geomlr does not read itself. */
@Internal
@NullMarked
package org.geomlr.formats.gdal;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
