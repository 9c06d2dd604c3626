/** JPEG 2000 (ITU-T T.800), decoded tile by tile. Comments cite that standard's annexes. */
@Internal
@NullMarked
package org.geomlr.formats.jp2;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
