/** What requests share: the administrator's limits, the memory, the saved models, and GeoServer's own types. */
@Internal
@NullMarked
package org.geomlr.process.server;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
