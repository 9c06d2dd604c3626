package org.geomlr.engine.methods;

import org.geomlr.engine.InputException;
import org.geomlr.engine.features.Features;
import org.geomlr.engine.features.Scaling;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.logistic.Softmax;
import org.geomlr.engine.spectral.Decision;
import org.geomlr.engine.spectral.LinearScores;
import org.geomlr.engine.spectral.SpectralClassifier;
import org.geomlr.engine.svm.PairwiseCoupling;

/** Rebuilds a spectral classifier part by part, checking that each fits the one before it. */
final class SpectralModels {
    private SpectralModels() {}

    static SpectralClassifier restore(State state) {
        Scaling scaling = Scaling.restore(state.child("scaling"));
        Features features = Features.restore(state.child("features"), scaling.bands());
        return new SpectralClassifier(scaling, features, decision(state.child("decision"), features.size()));
    }

    private static Decision decision(State state, int features) {
        return switch (state.text("type")) {
            case Softmax.TYPE -> new Softmax(LinearScores.restore(state, features));
            case PairwiseCoupling.TYPE -> PairwiseCoupling.restore(state, features);
            default -> throw new InputException("its decision \"" + state.text("type") + "\" is unknown");
        };
    }
}
