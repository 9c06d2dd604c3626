/** The default method as models of format 1 need it. Nothing here may change a pixel of their maps. */
@Internal
@NullMarked
package org.geomlr.engine.auto.format1;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
