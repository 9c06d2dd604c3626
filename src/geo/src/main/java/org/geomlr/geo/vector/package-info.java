/** Features with a geometry and attributes, whatever holds them. */
@NullMarked
package org.geomlr.geo.vector;

import org.jspecify.annotations.NullMarked;
