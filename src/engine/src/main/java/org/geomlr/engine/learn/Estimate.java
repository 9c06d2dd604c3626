package org.geomlr.engine.learn;

import org.geomlr.engine.image.Tile;

/**
 * What a classifier makes of a window.
 *
 * @param unfamiliarity over the same window, from 0 to 1, and NaN where it was not worked out; empty if it was nowhere
 */
public record Estimate(Tile probabilities, float[] unfamiliarity) {
    /** Above this, a pixel is less like the labels than nearly any of them is like the others. */
    public static final float UNFAMILIAR = 0.5f;
}
