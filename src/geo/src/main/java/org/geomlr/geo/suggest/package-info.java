/** Labels and questions as layers, on either side of the picker in the engine. */
@Internal
@NullMarked
package org.geomlr.geo.suggest;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
