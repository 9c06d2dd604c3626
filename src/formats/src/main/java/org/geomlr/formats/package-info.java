/** Files to and from rasters and features. Each format has a package of its own below this one. */
@NullMarked
package org.geomlr.formats;

import org.jspecify.annotations.NullMarked;
