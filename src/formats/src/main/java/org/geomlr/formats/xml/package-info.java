/** XML that expands no entity: small documents as trees, large ones an element at a time. */
@Internal
@NullMarked
package org.geomlr.formats.xml;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
