/** Tells whether an image's values are distributed like another's, and matches them if they are not. */
@Internal
@NullMarked
package org.geomlr.engine.shift;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
