package org.geomlr.engine.methods;

import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.learn.Classifier;
import org.geomlr.engine.learn.Learner;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.settings.Learning;
import org.geomlr.engine.settings.Names;

/** From a method's name to its learner, and from a saved state to its classifier. */
public final class Methods {
    private Methods() {}

    public static Learner learner(Image image, Learning settings) {
        throw new InputException("The method " + Names.of(settings.method()) + " is not available.");
    }

    /** The most labelled pixels that a method takes. Callers sample larger sets down. */
    public static int maxSamples(Learning settings) {
        return 1000;
    }

    /** Rebuilds a classifier from its {@link Classifier#state()}. */
    public static Classifier restore(State state) {
        throw new InputException("its classifier \"" + state.text("type") + "\" is unknown");
    }
}
