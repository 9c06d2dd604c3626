/** What a spectral classifier sees of a scaled spectrum: the bands, kernel values or distances to subspaces. */
@Internal
@NullMarked
package org.geomlr.engine.features;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
