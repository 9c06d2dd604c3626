package org.geomlr.engine.gaps;

import java.util.Arrays;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.math.Rows;

/**
 * Passes an image's pixels on to a classifier, and notes the doubt of those in one window. That then lowers the
 * probabilities, after the spatial prior: before it, narrow things would vanish wherever a cloud was. For one thread.
 */
public final class GapDoubt implements Image {
    private final Image image;
    private final Window window;
    private float[] doubt = new float[0];

    public GapDoubt(Image image, Window window) {
        this.image = image;
        this.window = window;
    }

    @Override
    public Window bounds() {
        return image.bounds();
    }

    @Override
    public int bands() {
        return image.bands();
    }

    @Override
    public Tile read(Window part) {
        Tile tile = image.read(part);
        if (tile.doubt().length > 0) {
            doubt = doubt.length > 0 ? doubt : new float[window.size()];
            part.copy(tile.doubt(), window, doubt);
        }
        return tile;
    }

    /** Moves probabilities over the window towards even odds, in place, and returns them with their doubt. */
    public Tile lower(Tile probabilities) {
        if (doubt.length > 0) {
            float[] even = new float[doubt.length];
            Arrays.fill(even, 1f / probabilities.planes().length);
            for (float[] plane : probabilities.planes()) {
                Rows.blend(plane, even, doubt, doubt.length);
            }
        }
        return new Tile(window, probabilities.planes(), probabilities.valid(), doubt);
    }
}
