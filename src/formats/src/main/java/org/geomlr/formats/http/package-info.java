/** Files at http and https addresses, read by range requests. */
@Internal
@NullMarked
package org.geomlr.formats.http;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
