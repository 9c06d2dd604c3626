/** The cells of Excel workbooks. */
@Internal
@NullMarked
package org.geomlr.formats.xlsx;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
