/** Learning from unlabelled pixels: one loop, and the pseudo-labelers that find pixels for it and label them. */
@Internal
@NullMarked
package org.geomlr.engine.semisupervised;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
