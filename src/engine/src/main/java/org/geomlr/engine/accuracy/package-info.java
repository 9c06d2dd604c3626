/** How right a map is: the confusion matrix, and areas corrected for its errors. */
@NullMarked
package org.geomlr.engine.accuracy;

import org.jspecify.annotations.NullMarked;
