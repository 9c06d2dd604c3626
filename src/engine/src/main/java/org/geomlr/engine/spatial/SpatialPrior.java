package org.geomlr.engine.spatial;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.learn.Sample;
import org.geomlr.engine.settings.Inference;
import org.geomlr.engine.settings.Smoothing;

/**
 * A Potts prior: a map costs the sum of -log p over its pixels, plus {@code mu} for each pair of neighbours that differ.
 * Missing pixels have no neighbours.
 */
public record SpatialPrior(Inference inference, double mu, int neighbors) {
    /** The usual prior at a given strength: graph cuts on four neighbours. */
    public static SpatialPrior of(double mu) {
        return new SpatialPrior(Inference.MAP, mu, 4);
    }

    /** This prior with whatever the user chose instead. */
    public SpatialPrior with(Smoothing choice) {
        return new SpatialPrior(
                Objects.requireNonNullElse(choice.inference(), inference),
                Objects.requireNonNullElse(choice.mu(), mu),
                Objects.requireNonNullElse(choice.neighbors(), neighbors));
    }

    /** How far around a tile the probabilities are needed for its map to show no seam. */
    public int margin() {
        return inference == Inference.NONE ? 0 : 12;
    }

    /**
     * Maps a tile, leaving its probabilities as they are.
     *
     * @param anchors pixels that keep their labels, unless there is no spatial prior; those outside the tile are ignored
     */
    public Segmentation segment(Tile probabilities, List<Sample> anchors) {
        short[] labels = LikeliestClasses.likeliest(probabilities);
        if (inference == Inference.NONE) {
            return new Segmentation(labels, probabilities);
        }
        Window window = probabilities.window();
        Lattice lattice = new Lattice(window.width(), window.height(), neighbors, probabilities.valid());
        BitSet anchored = anchor(anchors, window, labels);
        if (inference == Inference.MAP) {
            AlphaExpansion.improve(lattice, probabilities, labels, anchored, mu);
            return new Segmentation(labels, probabilities);
        }
        Tile marginals = BeliefPropagation.marginals(lattice, probabilities, labels, anchored, mu);
        return new Segmentation(LikeliestClasses.likeliest(marginals), marginals);
    }

    /** Gives the anchors their labels, and says which pixels they are. */
    private static BitSet anchor(List<Sample> anchors, Window window, short[] labels) {
        BitSet anchored = new BitSet();
        for (Sample anchor : anchors) {
            Pixel pixel = anchor.pixel();
            if (window.contains(pixel.x(), pixel.y()) && labels[window.index(pixel.x(), pixel.y())] >= 0) {
                int index = window.index(pixel.x(), pixel.y());
                labels[index] = (short) anchor.label();
                anchored.set(index);
            }
        }
        return anchored;
    }
}
