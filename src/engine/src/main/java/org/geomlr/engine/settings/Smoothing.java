package org.geomlr.engine.settings;

import org.geomlr.engine.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What the user asks of the spatial prior. A null leaves the choice to the method or the saved model.
 *
 * @param mu the cost of two neighbours that differ
 * @param neighbors 4 or 8
 */
public record Smoothing(
        @Nullable Inference inference,
        @Nullable Double mu,
        @Nullable Integer neighbors) {
    /** Leaves every choice open. */
    public static final Smoothing DEFAULTS = new Smoothing(null, null, null);

    /**
     * Checks the values that are given.
     *
     * @throws InputException unless {@code mu} is from 0 to 50, and {@code neighbors} is 4 or 8
     */
    public Smoothing {
        if (mu != null && !(mu >= 0 && mu <= 50)) {
            throw new InputException("mu must be from 0 to 50, not " + mu + ".");
        }
        if (neighbors != null && neighbors != 4 && neighbors != 8) {
            throw new InputException("neighbors must be 4 or 8, not " + neighbors + ".");
        }
    }
}
