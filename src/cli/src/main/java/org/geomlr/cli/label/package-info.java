/** The labelling page's server: a session of one image and one label file, and the API that the page calls. */
@Internal
@NullMarked
package org.geomlr.cli.label;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
