package org.geomlr.engine.settings;

/** How the spatial prior turns probabilities into a map. */
public enum Inference {
    /** The likeliest map as a whole, by graph cuts. */
    MAP,
    /** The likeliest class of each pixel, by belief propagation. */
    MPM,
    /** No spatial prior. */
    NONE
}
