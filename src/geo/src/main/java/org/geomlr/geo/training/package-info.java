/** From labels on a grid to the bounded sample of pixels that a model learns from. */
@Internal
@NullMarked
package org.geomlr.geo.training;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
