/** The jobs as GeoTools processes. Reach them through {@code Processors}, by names such as {@code mlr:Classify}. */
@NullMarked
package org.geomlr.process;

import org.jspecify.annotations.NullMarked;
