package org.geomlr.geo.assess;

import java.util.BitSet;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.rasterize.LabelTile;
import org.jspecify.annotations.Nullable;

/**
 * A tile's reference and the map under it, with classes as indices in the assessment's legend.
 *
 * @param truth negative as in a {@link LabelTile}
 * @param mapped -1 where the map has no class
 * @param trained the pixels that were also training labels
 */
record ComparedTile(Window window, int[] truth, int[] mapped, BitSet trained, float @Nullable [] confidence) {
    /** What becomes of a pixel of the reference. */
    enum PixelUse {
        SCORED,
        UNCLASSIFIED,
        TRAINED_ON,
        CONFLICT
    }

    boolean isReference(int i) {
        return truth[i] != LabelTile.NONE;
    }

    /** Whether a pixel has one true class, which the model has not seen. */
    boolean isSample(int i) {
        return truth[i] >= 0 && !trained.get(i);
    }

    PixelUse outcome(int i) {
        if (truth[i] < 0) {
            return PixelUse.CONFLICT;
        }
        if (trained.get(i)) {
            return PixelUse.TRAINED_ON;
        }
        return mapped[i] < 0 ? PixelUse.UNCLASSIFIED : PixelUse.SCORED;
    }
}
