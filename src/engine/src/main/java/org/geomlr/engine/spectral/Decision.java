package org.geomlr.engine.spectral;

import org.geomlr.engine.learn.State;

/** Turns features into class probabilities. Immutable. Matrices have one column a pixel. */
public interface Decision {
    int classes();

    /** Fills the first {@code n} columns of {@code probabilities}, one row a class. */
    void decide(float[][] features, float[][] probabilities, int n);

    /** All that is needed to rebuild the decision, with its kind under the key {@code type}. */
    State state();
}
