package org.geomlr.engine.learn;

import org.geomlr.engine.Workers;

/**
 * A learning method bound to one image. It may keep what depends on the image alone, so that a second fit is quick; a
 * fit never depends on earlier ones. One thread at a time.
 */
public interface Learner {
    Fit fit(TrainingSet training, Workers workers);
}
