/** The image, the map and its confidence as pictures, one tile at a time. */
@Internal
@NullMarked
package org.geomlr.cli.label.tiles;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
