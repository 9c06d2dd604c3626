/** MATLAB files of versions 5 to 7, in which benchmark scenes and their labels are published. */
@Internal
@NullMarked
package org.geomlr.formats.mat;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
