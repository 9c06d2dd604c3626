/** The inner loops, and the small dense algebra that learners share. */
@Internal
@NullMarked
package org.geomlr.engine.math;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
