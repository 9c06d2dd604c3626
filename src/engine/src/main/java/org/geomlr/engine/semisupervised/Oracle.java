package org.geomlr.engine.semisupervised;

import java.util.OptionalInt;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.learn.Classifier;

/** How an experiment takes part in learning from unlabelled pixels. It is the only way to their true labels. */
public interface Oracle {
    /** Knows nothing and watches nothing. */
    Oracle NONE = new Oracle() {};

    /** Whether a pixel has a {@link #trueLabel}. Asking gives nothing away. */
    default boolean knows(Pixel pixel) {
        return false;
    }

    /** The class that replaces the estimated label of a pixel, in the papers' "optimal" case. */
    default OptionalInt trueLabel(Pixel pixel) {
        return OptionalInt.empty();
    }

    /** Shown the classifier before the first round and after each. */
    default void watch(int unlabeled, Classifier classifier) {}
}
