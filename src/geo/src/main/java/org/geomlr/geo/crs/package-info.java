/** Coordinate reference systems, resolved through GeoTools only when there is no quicker answer. */
@NullMarked
package org.geomlr.geo.crs;

import org.jspecify.annotations.NullMarked;
