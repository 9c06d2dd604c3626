package org.geomlr.engine.auto;

import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.learn.Classifier;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.Loops;

/** The default method's model: views of each pixel, their likeness to labelled pixels, and the classes around it. */
public final class AutoClassifier implements Classifier {
    public static final String TYPE = "views";

    private final ViewExtractor extractor;
    private final KernelExpansion expansion;

    AutoClassifier(ViewExtractor extractor, KernelExpansion expansion) {
        this.extractor = extractor;
        this.expansion = expansion;
    }

    public static AutoClassifier restore(State state) {
        ViewExtractor extractor = ViewExtractor.restore(state.child("views"));
        return new AutoClassifier(extractor, KernelExpansion.restore(state.child("scores"), extractor));
    }

    @Override
    public State state() {
        return State.EMPTY.with("type", TYPE).with("views", extractor.state()).with("scores", expansion.state());
    }

    @Override
    public int classes() {
        return expansion.classes();
    }

    @Override
    public int bands() {
        return extractor.reduction().channels().bands();
    }

    @Override
    public boolean readsNeighbors() {
        return true;
    }

    int terms() {
        return expansion.terms();
    }

    @Override
    public Tile probabilities(Image image, Window window) {
        Window wide = window.grow(ViewExtractor.MARGIN, image.bounds());
        ViewStack stack = extractor.extract(image, wide, expansion.views());
        float[][][] probabilities = new float[classes()][wide.height()][wide.width()];
        KernelExpansion.Scorer scorer = expansion.scorer();
        for (int y = 0; y < wide.height(); y++) {
            float[][] row = Planes.row(probabilities, y);
            scorer.score(stack.row(y), row);
            Loops.best().softmax(row, wide.width());
        }
        boolean[][] valid = stack.valid();
        Surroundings.weigh(probabilities, valid);
        return crop(probabilities, valid, wide, window);
    }

    @Override
    public long workingBytes(int side) {
        long wide = side + 2L * ViewExtractor.MARGIN;
        int planes = expansion.views().stream().mapToInt(extractor::components).sum() + 3 * classes() + 8;
        return 4 * wide * wide * planes + (16 << 20);
    }

    private static Tile crop(float[][][] planes, boolean[][] valid, Window wide, Window window) {
        Tile tile = Tile.blank(window, planes.length);
        int left = window.x() - wide.x();
        for (int row = 0; row < window.height(); row++) {
            int y = window.y() - wide.y() + row;
            System.arraycopy(valid[y], left, tile.valid(), row * window.width(), window.width());
            for (int k = 0; k < planes.length; k++) {
                System.arraycopy(planes[k][y], left, tile.planes()[k], row * window.width(), window.width());
            }
        }
        return tile;
    }
}
