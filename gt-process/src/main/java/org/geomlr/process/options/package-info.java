/** Groups of inputs and outputs that several processes share, and their translation into the jobs' terms. */
@Internal
@NullMarked
package org.geomlr.process.options;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
