/** One request: its checked inputs, its progress, its results and how it fails. */
@Internal
@NullMarked
package org.geomlr.process.run;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
