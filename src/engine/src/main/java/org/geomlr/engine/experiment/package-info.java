/** Seeded Monte Carlo experiments on a reference, as in the papers' tables. */
@Internal
@NullMarked
package org.geomlr.engine.experiment;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
