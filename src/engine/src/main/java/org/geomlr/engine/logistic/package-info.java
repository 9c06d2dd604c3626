/** Multinomial logistic regression, with a sparse prior or a graph prior. */
@Internal
@NullMarked
package org.geomlr.engine.logistic;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
