/**
 * GeoTools coverages and feature collections as the inputs and outputs of the jobs. No JAI or ImageN type is named, so
 * that the same classes link against GeoTools 33, 34 and 35.
 */
@NullMarked
package org.geomlr.geo.coverage;

import org.jspecify.annotations.NullMarked;
