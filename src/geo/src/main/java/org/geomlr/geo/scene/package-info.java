/** Where an image is settled: which bands count, and which pixels are missing. */
@Internal
@NullMarked
package org.geomlr.geo.scene;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
