/** Simulated scenes with known labels, for the demo and for tests. */
@Internal
@NullMarked
package org.geomlr.engine.simulate;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
