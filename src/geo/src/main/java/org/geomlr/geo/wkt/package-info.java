/** Well-known text of coordinate systems: its tree, its two versions and its dialects. */
@Internal
@NullMarked
package org.geomlr.geo.wkt;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
