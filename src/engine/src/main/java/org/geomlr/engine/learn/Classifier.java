package org.geomlr.engine.learn;

import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;

/** Gives each pixel the probability of each class. Immutable, and safe for several threads. */
public interface Classifier {
    int classes();

    /** How many bands the image must have. */
    int bands();

    /**
     * One plane a class over a window, little larger than a tile at most. The classifier reads whatever margin it needs
     * around the window. Pixels that are missing in the image are not valid. The caller owns the arrays.
     */
    Tile probabilities(Image image, Window window);

    /**
     * The probabilities, and if the classifier knows it, the unfamiliarity at the image's columns and rows that are
     * multiples of a step; at none if that is 0.
     */
    default Estimate estimate(Image image, Window window, int step) {
        return new Estimate(probabilities(image, window), new float[0]);
    }

    default boolean knowsUnfamiliarity() {
        return false;
    }

    /** How far around a pixel it reads. Unless that is 0, its probabilities depend on the size of the pixels. */
    default int margin() {
        return 0;
    }

    /** A form with no margin, which previews the map at any scale. */
    default Classifier pixelwise() {
        return this;
    }

    /** Roughly the most memory that {@link #probabilities} holds for a window of this side. */
    default long workingBytes(int side) {
        return 4L * side * side * classes() + (16 << 20);
    }

    /** All that is needed to rebuild the classifier, with its kind under the key {@code type}. */
    State state();
}
