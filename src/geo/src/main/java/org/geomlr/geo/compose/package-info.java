/** Makes one image of several sources: one grid, a stack or a mosaic, cloud as gaps, and the area to map. */
@NullMarked
package org.geomlr.geo.compose;

import org.jspecify.annotations.NullMarked;
