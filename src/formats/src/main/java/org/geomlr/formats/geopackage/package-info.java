/** Feature layers in OGC GeoPackages, through SQLite. */
@Internal
@NullMarked
package org.geomlr.formats.geopackage;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
