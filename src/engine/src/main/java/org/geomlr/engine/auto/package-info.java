/**
 * The default method. {@link org.geomlr.engine.auto.AutoLearner} weighs the {@link org.geomlr.engine.views views} of an
 * image by {@link org.geomlr.engine.kernel kernel} regression, and {@link org.geomlr.engine.auto.AutoClassifier} maps with
 * the result.
 */
@Internal
@NullMarked
package org.geomlr.engine.auto;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
