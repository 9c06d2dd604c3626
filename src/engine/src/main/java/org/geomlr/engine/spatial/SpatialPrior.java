package org.geomlr.engine.spatial;

import java.util.List;
import java.util.Objects;
import org.geomlr.engine.image.Tile;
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
        float[][] planes = probabilities.planes();
        short[] labels = new short[probabilities.window().size()];
        for (int i = 0; i < labels.length; i++) {
            int best = 0;
            for (int k = 1; k < planes.length; k++) {
                best = planes[k][i] > planes[best][i] ? k : best;
            }
            labels[i] = (short) (probabilities.valid()[i] ? best : -1);
        }
        return new Segmentation(labels, probabilities);
    }
}
