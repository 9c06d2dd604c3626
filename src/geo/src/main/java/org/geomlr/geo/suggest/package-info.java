/** Where to label next: a bounded shortlist from every tile, then one batch from all of them. */
@Internal
@NullMarked
package org.geomlr.geo.suggest;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
