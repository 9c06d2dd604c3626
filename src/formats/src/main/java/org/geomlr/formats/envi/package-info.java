/** ENVI rasters: a file of plain samples, and a text header beside it. */
@Internal
@NullMarked
package org.geomlr.formats.envi;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
