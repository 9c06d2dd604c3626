/** GeoJSON, by RFC 7946 and as it was written before that. */
@Internal
@NullMarked
package org.geomlr.formats.geojson;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
