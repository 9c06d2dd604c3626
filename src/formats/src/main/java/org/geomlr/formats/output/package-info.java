/** Outputs that appear whole or not at all. */
@NullMarked
package org.geomlr.formats.output;

import org.jspecify.annotations.NullMarked;
