/** What the readers and writers of all vector formats share: limits, field types and names, and plain geometries. */
@Internal
@NullMarked
package org.geomlr.formats.layers;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
