/** Which pixels to label next: the criteria of active learning and self-learning. */
@Internal
@NullMarked
package org.geomlr.engine.select;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
