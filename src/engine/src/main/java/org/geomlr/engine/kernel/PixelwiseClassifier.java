package org.geomlr.engine.kernel;

import java.util.EnumMap;
import java.util.Map;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.ImageRows;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.learn.Classifier;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.Loops;
import org.geomlr.engine.views.Points;
import org.geomlr.engine.views.View;

/** An expansion on each pixel alone. Views that cannot be had without neighbours are taken to be the labels' mean. */
public final class PixelwiseClassifier implements Classifier {
    /** The views that need no neighbour, of so many pixels. It may use up the bands. */
    @FunctionalInterface
    public interface Views {
        Points of(float[][] bands, int n);
    }

    private final int bands;
    private final Views views;
    private final KernelExpansion expansion;

    public PixelwiseClassifier(int bands, Views views, KernelExpansion expansion) {
        this.bands = bands;
        this.views = views;
        this.expansion = expansion;
    }

    @Override
    public int classes() {
        return expansion.classes();
    }

    @Override
    public int bands() {
        return bands;
    }

    @Override
    public Tile probabilities(Image image, Window window) {
        Tile tile = Tile.blank(window, classes());
        KernelExpansion.Scorer scorer = expansion.scorer(window.width());
        float[][] scores = new float[classes()][window.width()];
        ImageRows.read(image, window, (y, row, valid) -> {
            scorer.score(completed(views.of(row, valid.length)), scores);
            Loops.best().softmax(scores, valid.length);
            tile.setRow(window.x(), window.y() + y, scores, valid);
        });
        return tile;
    }

    private Points completed(Points points) {
        Map<View, float[][]> all = new EnumMap<>(points.views());
        expansion.kernels().forEach(kernel -> all.computeIfAbsent(kernel.view(), view -> kernel.mean(points.size())));
        return new Points(all, points.size());
    }

    @Override
    public State state() {
        throw new UnsupportedOperationException("Store the classifier that this one previews.");
    }
}
