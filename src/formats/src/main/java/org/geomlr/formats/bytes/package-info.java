/** What the raster formats share: bytes read by position, samples turned into floats, and decoded blocks kept. */
@Internal
@NullMarked
package org.geomlr.formats.bytes;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
