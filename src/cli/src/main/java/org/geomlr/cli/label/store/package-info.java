/** The label file: opening or copying it, and edits that are on disk when they return and can be undone. */
@Internal
@NullMarked
package org.geomlr.cli.label.store;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
