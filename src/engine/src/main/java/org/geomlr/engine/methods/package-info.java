/** The named methods, each a combination of small parts, and how their saved classifiers are rebuilt. */
@Internal
@NullMarked
package org.geomlr.engine.methods;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
