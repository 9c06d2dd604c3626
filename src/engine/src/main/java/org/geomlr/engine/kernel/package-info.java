/** Gaussian-process regression on several views of a pixel: their weights, the fit, its checks and its short form. */
@Internal
@NullMarked
package org.geomlr.engine.kernel;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
