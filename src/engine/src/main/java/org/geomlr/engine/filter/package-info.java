/** Smoothing that stops at edges, and the grid of half the resolution on which it runs. */
@Internal
@NullMarked
package org.geomlr.engine.filter;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
