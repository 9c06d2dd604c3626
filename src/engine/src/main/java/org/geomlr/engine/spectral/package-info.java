/** Classifiers that see one spectrum at a time, built of three parts: a scaling, features and a decision. */
@Internal
@NullMarked
package org.geomlr.engine.spectral;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
