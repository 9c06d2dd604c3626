package org.geomlr.engine.spectral;

import java.util.Arrays;
import org.geomlr.engine.features.Features;
import org.geomlr.engine.features.Scaling;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.learn.Classifier;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.FloatMatrices;

/** Classifies each pixel by its own spectrum. A pixel's probabilities do not depend on the window that it is read in. */
public record SpectralClassifier(Scaling scaling, Features features, Decision decision) implements Classifier {
    public static final String TYPE = "spectral";

    /** So many pixels' features stay in the cache. */
    private static final int BATCH = 256;

    @Override
    public int classes() {
        return decision.classes();
    }

    @Override
    public int bands() {
        return scaling.bands();
    }

    @Override
    public Tile probabilities(Image image, Window window) {
        Tile result = Tile.blank(window, classes());
        Batch batch = new Batch();
        for (Window chunk : image.chunks(window)) {
            Tile pixels = image.read(chunk);
            int offset = window.index(chunk.x(), chunk.y());
            System.arraycopy(pixels.valid(), 0, result.valid(), offset, chunk.size());
            for (int from = nextValid(pixels, 0); from < chunk.size(); from = nextValid(pixels, from + BATCH)) {
                int n = Math.min(BATCH, chunk.size() - from);
                copy(pixels.planes(), from, batch.bands, 0, n);
                copy(batch.classify(n), 0, result.planes(), offset + from, n);
            }
        }
        return result;
    }

    /** The probabilities of some spectra. Both have one row a pixel. */
    public float[][] probabilities(float[][] spectra) {
        float[][] result = new float[classes()][spectra.length];
        Batch batch = new Batch();
        for (int from = 0; from < spectra.length; from += BATCH) {
            int n = Math.min(BATCH, spectra.length - from);
            copy(FloatMatrices.transpose(Arrays.copyOfRange(spectra, from, from + n)), 0, batch.bands, 0, n);
            copy(batch.classify(n), 0, result, from, n);
        }
        return FloatMatrices.transpose(result);
    }

    /** The features of some spectra, with one column a pixel. */
    public float[][] featuresOf(float[][] spectra) {
        return features.of(scaling.bandsOf(spectra));
    }

    @Override
    public State state() {
        return State.EMPTY
                .with("type", TYPE)
                .with("scaling", scaling.state())
                .with("features", features.state())
                .with("decision", decision.state());
    }

    private static int nextValid(Tile pixels, int from) {
        int index = from;
        while (index < pixels.valid().length && !pixels.valid()[index]) {
            index++;
        }
        return index;
    }

    private static void copy(float[][] source, int from, float[][] target, int to, int n) {
        for (int row = 0; row < source.length; row++) {
            System.arraycopy(source[row], from, target[row], to, n);
        }
    }

    /** Room for one batch of pixels on its way through the three parts. */
    private final class Batch {
        private final float[][] bands = new float[bands()][BATCH];
        private final float[][] values = new float[features.size()][BATCH];
        private final float[][] probabilities = new float[classes()][BATCH];

        float[][] classify(int n) {
            scaling.apply(bands, n);
            features.compute(bands, values, n);
            decision.decide(values, probabilities, n);
            return probabilities;
        }
    }
}
