package org.geomlr.engine.learn;

import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;

/**
 * What a classifier makes of a window.
 *
 * @param unfamiliarity over {@link #sampled} of the same window, from 0 to 1, and NaN at a missing pixel; may be empty
 */
public record Estimate(Tile probabilities, float[] unfamiliarity) {
    /** Above this, a pixel is less like the labels than nearly any of them is like the others. */
    public static final float UNFAMILIAR = 0.5f;

    /** A window's columns and rows that are multiples of a step, divided by that step. None at a step of 0. */
    public static Window sampled(Window window, int step) {
        if (step == 0) {
            return new Window(0, 0, 0, 0);
        }
        int left = -Math.floorDiv(-window.x(), step);
        int top = -Math.floorDiv(-window.y(), step);
        return new Window(
                left, top, -Math.floorDiv(-window.right(), step) - left, -Math.floorDiv(-window.bottom(), step) - top);
    }
}
