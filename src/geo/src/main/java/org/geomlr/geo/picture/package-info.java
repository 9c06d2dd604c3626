/** Rasters as pictures for people: band composites, maps in their colours, and PNG. */
@Internal
@NullMarked
package org.geomlr.geo.picture;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
