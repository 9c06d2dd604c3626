/** The Markov random field over neighbouring pixels: graph cuts and belief propagation. */
@Internal
@NullMarked
package org.geomlr.engine.spatial;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
