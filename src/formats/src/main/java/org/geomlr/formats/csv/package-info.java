/** Delimited text as spreadsheets save it: points, geometries as well-known text, and class tables. */
@Internal
@NullMarked
package org.geomlr.formats.csv;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
