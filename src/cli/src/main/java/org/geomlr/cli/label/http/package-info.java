/** A small web server for one user on this machine. It knows nothing of labels. */
@Internal
@NullMarked
package org.geomlr.cli.label.http;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
