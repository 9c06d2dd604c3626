/** The command line. Its commands and flags are a promise; its classes are not. */
@Internal
@NullMarked
package org.geomlr.cli;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
