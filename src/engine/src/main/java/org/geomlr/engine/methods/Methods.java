package org.geomlr.engine.methods;

import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.learn.Classifier;
import org.geomlr.engine.learn.Learner;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.settings.Learning;
import org.geomlr.engine.spectral.SpectralClassifier;

/** From a method's name to its learner, and from a saved state to its classifier. */
public final class Methods {
    private Methods() {}

    public static Learner learner(Image image, Learning settings) {
        return switch (settings.method()) {
            default -> new PublishedMethods(image, settings);
        };
    }

    /** The most labelled pixels that a method takes. Callers sample larger sets down. */
    public static int maxSamples(Learning settings) {
        return switch (settings.method()) {
            case MLR, SUBSPACE -> 5000;
            default -> 1000;
        };
    }

    /** Rebuilds a classifier from its {@link Classifier#state()}. */
    public static Classifier restore(State state) {
        return switch (state.text("type")) {
            case SpectralClassifier.TYPE -> PublishedMethods.restore(state);
            default -> throw new InputException("its classifier \"" + state.text("type") + "\" is unknown");
        };
    }
}
