package org.geomlr.engine.questions;

import org.geomlr.engine.learn.Classifier;
import org.geomlr.engine.learn.TrainingSet;
import org.geomlr.engine.settings.Inference;
import org.geomlr.engine.spatial.SpatialPrior;
import org.geomlr.engine.spatial.TileMapper;

/**
 * A model that questions are to improve.
 *
 * @param mapper gives the beliefs that the published criteria rank, and by which every question is explained
 */
public record CurrentModel(TrainingSet training, TileMapper mapper) {
    /** With the marginals under a spatial prior as its beliefs, unless that prior is switched off. */
    public static CurrentModel onMarginals(TrainingSet training, Classifier classifier, SpatialPrior prior) {
        Inference inference = prior.inference() == Inference.NONE ? Inference.NONE : Inference.MPM;
        return new CurrentModel(
                training,
                new TileMapper(
                        classifier, new SpatialPrior(inference, prior.mu(), prior.neighbors()), training.samples()));
    }
}
