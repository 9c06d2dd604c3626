/** What every learning method is: labelled pixels in, a classifier out. */
@Internal
@NullMarked
package org.geomlr.engine.learn;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
