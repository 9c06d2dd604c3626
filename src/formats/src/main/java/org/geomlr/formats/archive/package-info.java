/** Zip and tar files, read in place as folders. */
@Internal
@NullMarked
package org.geomlr.formats.archive;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
