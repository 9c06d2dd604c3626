package org.geomlr.engine.experiment;

/** Which probabilities active learning ranks. */
public enum Ranking {
    /** After belief propagation under the spatial prior. */
    MARGINALS,
    /** The classifier's own. */
    SPECTRAL
}
