package org.geomlr.engine.experiment;

import org.geomlr.engine.accuracy.ConfusionMatrix;

/**
 * How well one classifier did on the test.
 *
 * @param unlabeled the pixels that it had recruited
 * @param byPixel before the spatial step
 * @param spatial after it
 */
public record Checkpoint(int labeled, int unlabeled, ConfusionMatrix byPixel, ConfusionMatrix spatial) {}
