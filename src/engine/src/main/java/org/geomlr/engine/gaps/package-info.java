/** Estimates the bands that a pixel lacks from those that it has. */
@Internal
@NullMarked
package org.geomlr.engine.gaps;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
