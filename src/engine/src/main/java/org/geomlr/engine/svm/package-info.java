/** A support vector machine with probabilities. libsvm solves its quadratic programmes. */
@Internal
@NullMarked
package org.geomlr.engine.svm;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
