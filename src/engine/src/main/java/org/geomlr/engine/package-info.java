/** The mathematics, on arrays: no GIS type and no input or output. This package holds what every job shares. */
@NullMarked
package org.geomlr.engine;

import org.jspecify.annotations.NullMarked;
