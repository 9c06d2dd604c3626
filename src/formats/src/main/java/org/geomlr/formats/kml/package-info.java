/** Google Earth's KML and KMZ files. */
@Internal
@NullMarked
package org.geomlr.formats.kml;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
