package org.geomlr.engine.spatial;

import java.util.BitSet;
import java.util.List;
import org.geomlr.engine.Workers;
import org.geomlr.engine.gaps.GapDoubt;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.learn.Classifier;
import org.geomlr.engine.learn.Estimate;
import org.geomlr.engine.learn.Sample;
import org.geomlr.engine.settings.Inference;

/** Maps an image a window at a time: probabilities over the window and a margin, then the spatial prior. */
public record TileMapper(Classifier classifier, SpatialPrior prior, List<Sample> anchors) {
    /**
     * The map of one window.
     *
     * @param labels the class of each pixel, from 0, or -1 where it is missing
     * @param probabilities the classifier's, over the window and its margin
     * @param beliefs as in {@link Segmentation}, also over the margin
     * @param unfamiliarity over the window, as in {@link Estimate}
     */
    public record Mapped(Window window, short[] labels, Tile probabilities, Tile beliefs, float[] unfamiliarity) {
        /** The pixels of the window whose gaps were filled. */
        public BitSet filled() {
            BitSet filled = new BitSet();
            float[] doubt = new float[beliefs.doubt().length == 0 ? 0 : labels.length];
            if (doubt.length > 0) {
                beliefs.window().copy(beliefs.doubt(), window, doubt);
            }
            for (int i = 0; i < doubt.length; i++) {
                if (doubt[i] > 0) {
                    filled.set(i);
                }
            }
            return filled;
        }

        /** The belief in each pixel's mapped class, or -1 where it is missing. */
        public float[] confidence() {
            float[] confidence = new float[labels.length];
            for (int y = window.y(), i = 0; y < window.bottom(); y++) {
                int at = beliefs.window().index(window.x(), y);
                for (int x = 0; x < window.width(); x++, i++) {
                    confidence[i] = labels[i] < 0 ? -1 : beliefs.planes()[labels[i]][at + x];
                }
            }
            return confidence;
        }
    }

    public Mapped map(Image image, Window window, Workers workers) {
        return map(image, window, 0, workers);
    }

    /** With the unfamiliarity at a step, as in {@link Classifier#estimate}. */
    public Mapped map(Image image, Window window, int step, Workers workers) {
        Window wide = window.grow(prior.margin(), image.bounds());
        GapDoubt gaps = new GapDoubt(image, wide);
        Estimate estimate = workers.timed("probabilities", () -> classifier.estimate(gaps, wide, step));
        Segmentation segmentation =
                workers.timed("spatial prior", () -> prior.segment(estimate.probabilities(), anchors));
        short[] labels = new short[window.size()];
        wide.copy(segmentation.labels(), window, labels);
        Window sampled = Estimate.sampled(window, step);
        float[] unfamiliarity = new float[estimate.unfamiliarity().length == 0 ? 0 : sampled.size()];
        if (unfamiliarity.length > 0) {
            Estimate.sampled(wide, step).copy(estimate.unfamiliarity(), sampled, unfamiliarity);
        }
        Tile probabilities = gaps.lower(estimate.probabilities());
        Tile beliefs = prior.inference() == Inference.MPM ? gaps.lower(segmentation.beliefs()) : probabilities;
        return new Mapped(window, labels, probabilities, beliefs, unfamiliarity);
    }

    /** Roughly the most memory that mapping one tile holds. */
    public long workingBytes() {
        int side = Tiling.SIDE + 2 * prior.margin();
        int planes = classifier.classes() * (prior.inference() == Inference.MPM ? 3 + prior.neighbors() : 2) + 20;
        return Math.max(classifier.workingBytes(side), 4L * side * side * planes);
    }
}
