/** Groups of flags that several commands share, and their translation into the jobs' terms. */
@Internal
@NullMarked
package org.geomlr.cli.options;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
