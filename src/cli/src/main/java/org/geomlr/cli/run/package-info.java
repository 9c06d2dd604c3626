/** What every command runs in: inputs that are closed, outputs that appear whole, progress, and errors in words. */
@Internal
@NullMarked
package org.geomlr.cli.run;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
