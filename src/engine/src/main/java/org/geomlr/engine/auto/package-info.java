/**
 * The default method. {@link org.geomlr.engine.auto.AutoLearner} is the way in. Its parts, in the order in which data
 * meets them:
 *
 * <ul>
 *   <li>from the image alone: {@code SceneSample}, {@code Reduction}, {@code ViewExtractor};
 *   <li>from the labels: {@code Evidence}, {@code KernelRidge}, {@code CrossValidation}, {@code TermSelection};
 *   <li>for each tile: {@code ViewExtractor}, {@code KernelExpansion}, {@code Surroundings}.
 * </ul>
 *
 * A {@code float[][]} of pixels has one row a component and one column a pixel, as the inner loops take it. A {@code
 * float[][][]} over a window is indexed by plane, row and column, because the JIT vectorises only whole arrays.
 */
@Internal
@NullMarked
package org.geomlr.engine.auto;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
