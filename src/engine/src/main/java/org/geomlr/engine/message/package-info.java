/** Errors and notes as data, which each front words for its own users. */
@Internal
@NullMarked
package org.geomlr.engine.message;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
