/** The classes of a map: their codes, names and colours. */
@NullMarked
package org.geomlr.geo.legend;

import org.jspecify.annotations.NullMarked;
