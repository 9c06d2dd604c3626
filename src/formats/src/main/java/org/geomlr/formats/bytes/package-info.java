/** Files wherever they lie, read by position, and temporary files. */
@Internal
@NullMarked
package org.geomlr.formats.bytes;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
