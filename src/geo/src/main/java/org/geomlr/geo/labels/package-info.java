/** Labels as the user gives them. The package {@code org.geomlr.geo.rasterize} turns them into pixels. */
@NullMarked
package org.geomlr.geo.labels;

import org.jspecify.annotations.NullMarked;
