/** Pixels without georeferencing: windows, tiles, and images that are read a window at a time. */
@Internal
@NullMarked
package org.geomlr.engine.image;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
