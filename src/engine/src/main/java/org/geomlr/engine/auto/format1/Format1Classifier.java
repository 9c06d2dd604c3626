package org.geomlr.engine.auto.format1;

import java.util.Arrays;
import java.util.Map;
import org.geomlr.engine.filter.DomainTransform;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.kernel.KernelExpansion;
import org.geomlr.engine.kernel.PixelwiseClassifier;
import org.geomlr.engine.learn.Classifier;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.Loops;
import org.geomlr.engine.math.Planes;
import org.geomlr.engine.math.Rows;
import org.geomlr.engine.views.Points;
import org.geomlr.engine.views.View;

/** The default method's model in format 1: five views, their likeness to labelled pixels, and the classes nearby. */
public final class Format1Classifier implements Classifier {
    public static final String TYPE = "views";

    private static final double SURROUNDINGS_RADIUS = 20;
    private static final float SURROUNDINGS_FLOOR = 0.2f;

    private final Format1Views views;
    private final KernelExpansion expansion;

    private Format1Classifier(Format1Views views, KernelExpansion expansion) {
        this.views = views;
        this.expansion = expansion;
    }

    public static Format1Classifier restore(State state) {
        Format1Views views = Format1Views.restore(state.child("views"));
        return new Format1Classifier(views, KernelExpansion.restore(state.child("scores"), views::components));
    }

    @Override
    public State state() {
        return State.EMPTY.with("type", TYPE).with("views", views.state()).with("scores", expansion.state());
    }

    @Override
    public int classes() {
        return expansion.classes();
    }

    @Override
    public int bands() {
        return views.channels().bands();
    }

    @Override
    public int margin() {
        return Format1Views.MARGIN;
    }

    @Override
    public Classifier pixelwise() {
        return new PixelwiseClassifier(bands(), views::alone, expansion);
    }

    @Override
    public Tile probabilities(Image image, Window window) {
        Window wide = window.grow(margin(), image.bounds());
        boolean[][] valid = new boolean[wide.height()][];
        Map<View, float[][][]> planes = views.extract(image, wide, valid);
        float[][][] probabilities = new float[classes()][wide.height()][wide.width()];
        KernelExpansion.Scorer scorer = expansion.scorer(window.width());
        for (int y = 0; y < wide.height(); y++) {
            float[][] row = Planes.row(probabilities, y);
            scorer.score(Points.row(planes, y, wide.width()), row);
            Loops.best().softmax(row, wide.width());
        }
        weighBySurroundings(probabilities, valid);
        Tile tile = Tile.blank(window, classes());
        for (int y = 0; y < wide.height(); y++) {
            tile.setRow(wide.x(), wide.y() + y, Planes.row(probabilities, y), valid[y]);
        }
        return tile;
    }

    private static void weighBySurroundings(float[][][] probabilities, boolean[][] valid) {
        int width = valid[0].length;
        float[][][] shares = Planes.copy(probabilities);
        for (int y = 0; y < valid.length; y++) {
            Rows.multiplyAndNormalise(Planes.row(shares, y), Planes.row(shares, y));
        }
        DomainTransform.blur(shares, valid, SURROUNDINGS_RADIUS);
        for (int y = 0; y < valid.length; y++) {
            for (float[][] plane : shares) {
                Rows.affine(plane[y], 1, SURROUNDINGS_FLOOR, plane[y], width);
            }
            Rows.multiplyAndNormalise(Planes.row(probabilities, y), Planes.row(shares, y));
        }
    }

    @Override
    public long workingBytes(int side) {
        long wide = side + 2L * margin();
        int planes = Arrays.stream(View.values()).mapToInt(views::components).sum() + 3 * classes() + 8;
        return 4 * wide * wide * planes + (16 << 20);
    }
}
