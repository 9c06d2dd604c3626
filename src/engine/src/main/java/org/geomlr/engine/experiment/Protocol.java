package org.geomlr.engine.experiment;

import org.geomlr.engine.InputException;
import org.geomlr.engine.settings.Smoothing;

/**
 * What all compared methods of an experiment have in common.
 *
 * @param perClass labels of each class at the start of a run
 * @param seed of the draws: every compared method gets the same ones
 * @param total labels at the end of active learning, or 0 for none
 * @param batch queries in a round of active learning
 * @param optimal whether recruited pixels get their true labels, where the reference has them
 * @param curves whether to score semi-supervised methods on their way too, which takes time
 */
public record Protocol(
        int perClass,
        int runs,
        Split split,
        long seed,
        Smoothing smoothing,
        int total,
        int batch,
        boolean optimal,
        boolean curves) {
    private static final int MAX_RUNS = 1000;

    public Protocol {
        if (perClass < 1) {
            throw new InputException("per-class must be at least 1, not " + perClass + ".");
        }
        if (runs < 1 || runs > MAX_RUNS) {
            throw new InputException("runs must be from 1 to " + MAX_RUNS + ", not " + runs + ".");
        }
        if (total < 0) {
            throw new InputException("active must be a number of labels, not " + total + ".");
        }
        if (batch < 1) {
            throw new InputException("batch must be at least 1, not " + batch + ".");
        }
    }

    public boolean isActive() {
        return total > 0;
    }
}
