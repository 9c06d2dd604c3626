/** Text as people save it, in whatever character set. */
@Internal
@NullMarked
package org.geomlr.formats.text;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
