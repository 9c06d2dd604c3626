/** Labels to pixels, a tile at a time: which pixels each feature takes. */
@Internal
@NullMarked
package org.geomlr.geo.rasterize;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
