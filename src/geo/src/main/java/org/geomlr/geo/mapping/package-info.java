/** From a model and a scene to a map's tiles, layouts and areas. */
@Internal
@NullMarked
package org.geomlr.geo.mapping;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
