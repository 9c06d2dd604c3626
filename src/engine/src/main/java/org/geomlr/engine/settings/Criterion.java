package org.geomlr.engine.settings;

/** Which pixels are taken first, in active learning and self-learning alike. */
public enum Criterion {
    RANDOM,
    /** The highest entropy. */
    ENTROPY,
    /** Breaking ties: the smallest gap between the two best probabilities. */
    BT,
    /** Modified breaking ties: class by class in turn, the strongest runner-up. */
    MBT,
    /** Margin sampling: the smallest absolute one-against-all decision value. */
    MS,
    /** The largest mutual information with the weights. */
    MI,
    /** Normalised entropy of a bagged committee's votes. */
    NEQB,
    /** The label that would remove most of the default method's variance from the doubtful pixels. Only for questions. */
    VARIANCE
}
