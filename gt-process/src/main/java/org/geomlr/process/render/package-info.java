/** What drawing a map on the fly needs beside the job: its turn, its part of the layer, and its style. */
@Internal
@NullMarked
package org.geomlr.process.render;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
