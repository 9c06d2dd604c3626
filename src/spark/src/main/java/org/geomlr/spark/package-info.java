/**
 * Prediction on a Spark cluster. The driver cuts the image into blocks, each task maps one block into a part file of
 * its own, and the driver joins the parts that Spark accepted into the output.
 */
@Internal
@NullMarked
package org.geomlr.spark;

import org.geomlr.engine.Internal;
import org.jspecify.annotations.NullMarked;
