/** Sensor products and STAC items as they are downloaded: reflectance bands, with a mask of cloud and shadow. */
@Internal
@NullMarked
package org.geomlr.formats.product;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
