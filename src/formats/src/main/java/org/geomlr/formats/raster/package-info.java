/** What the readers of all raster formats share: blocks, samples and the open file. */
@Internal
@NullMarked
package org.geomlr.formats.raster;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
