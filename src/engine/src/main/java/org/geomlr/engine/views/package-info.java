/**
 * The ways in which the default method describes a pixel. They come from the image alone, and need no label.
 *
 * <p>A {@code float[][]} of pixels has one row a component and one column a pixel, as the inner loops take it. A {@code
 * float[][][]} over a window is indexed by plane, row and column, because the JIT vectorises only whole arrays.
 */
@Internal
@NullMarked
package org.geomlr.engine.views;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
