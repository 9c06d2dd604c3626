/** JSON as a tree of values. Its text is read and written by {@code geo.text.Json}. */
@Internal
@NullMarked
package org.geomlr.engine.json;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
