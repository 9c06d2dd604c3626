package org.geomlr.engine.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.geomlr.engine.filter.HalfGrid;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.kernel.Familiarity;
import org.geomlr.engine.kernel.KernelExpansion;
import org.geomlr.engine.kernel.PixelwiseClassifier;
import org.geomlr.engine.learn.Classifier;
import org.geomlr.engine.learn.Estimate;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.Loops;
import org.geomlr.engine.math.PlanePool;
import org.geomlr.engine.math.Planes;
import org.geomlr.engine.math.Rows;
import org.geomlr.engine.views.PointCollector;
import org.geomlr.engine.views.Points;
import org.geomlr.engine.views.View;
import org.geomlr.engine.views.ViewExtractor;
import org.geomlr.engine.views.WideViews;
import org.jspecify.annotations.Nullable;

/**
 * The default method's model. A class's odds are a product: of those that a pixel's own views give it, and those of the
 * wide views and the surroundings, which are worked out for cells and interpolated. Between two fields the second
 * factor allows both classes and no third, and the pixel's own spectrum draws the border.
 */
public final class AutoClassifier implements Classifier {
    public static final String TYPE = "multiview";

    /** Keeps a product of odds from the numbers near 0 at which processors are slow. */
    private static final float LEAST_ODDS = 1e-12f;

    /** Unfamiliarity is worked out for about so many pixels at a time. */
    private static final int BATCH = 400;

    private final ViewExtractor extractor;
    private final KernelExpansion expansion;
    private final @Nullable Veto veto;
    private final Surroundings surroundings;
    private final Familiarity familiarity;

    AutoClassifier(
            ViewExtractor extractor,
            KernelExpansion expansion,
            @Nullable Veto veto,
            Surroundings surroundings,
            Familiarity familiarity) {
        this.extractor = extractor;
        this.expansion = expansion;
        this.veto = veto;
        this.surroundings = surroundings;
        this.familiarity = familiarity;
    }

    public static AutoClassifier restore(State state) {
        ViewExtractor extractor = ViewExtractor.restore(state.child("views"));
        KernelExpansion expansion = KernelExpansion.restore(state.child("scores"), extractor::components);
        return new AutoClassifier(
                extractor,
                expansion,
                state.has("veto") ? Veto.restore(state.child("veto"), extractor, expansion.classes()) : null,
                Surroundings.restore(state.child("surroundings"), expansion.classes()),
                Familiarity.restore(state.child("familiarity"), extractor::components));
    }

    @Override
    public State state() {
        State state = State.EMPTY
                .with("type", TYPE)
                .with("views", extractor.state())
                .with("scores", expansion.state())
                .with("surroundings", surroundings.state())
                .with("familiarity", familiarity.state());
        return veto == null ? state : state.with("veto", veto.state());
    }

    @Override
    public int classes() {
        return expansion.classes();
    }

    @Override
    public int bands() {
        return extractor.bands();
    }

    @Override
    public int margin() {
        return extractor.margin();
    }

    @Override
    public Classifier pixelwise() {
        return new PixelwiseClassifier(bands(), extractor::alone, expansion);
    }

    @Override
    public boolean knowsUnfamiliarity() {
        return true;
    }

    public ViewExtractor extractor() {
        return extractor;
    }

    public Familiarity familiarity() {
        return familiarity;
    }

    int terms() {
        return expansion.terms();
    }

    /** By the views alone, without the veto and the surroundings: one row a class. */
    public float[][] probabilities(Points points) {
        return expansion.probabilities(points);
    }

    @Override
    public Tile probabilities(Image image, Window window) {
        return estimate(image, window, 0).probabilities();
    }

    @Override
    public Estimate estimate(Image image, Window window, int step) {
        HalfGrid grid = HalfGrid.around(window, margin(), image.bounds());
        Window wide = grid.window();
        int[] columns = IntStream.range(window.x(), step == 0 ? 0 : window.right())
                .filter(x -> x % step == 0)
                .map(x -> x - wide.x())
                .toArray();
        IntPredicate sampled =
                y -> columns.length > 0 && (wide.y() + y) % step == 0 && window.contains(window.x(), wide.y() + y);
        PointCollector collector = new PointCollector(y -> sampled.test(y) ? columns : new int[0]);
        Set<View> wanted = expansion.views();
        if (veto != null) {
            wanted.add(View.SPECTRUM);
        }
        if (step > 0) {
            wanted.addAll(familiarity.posterior().views());
        }
        try (PlanePool pool = PlanePool.borrow(grid.height(), grid.width())) {
            OwnOdds own = new OwnOdds(expansion.keeping(View::isOwn, false), veto, grid, window, pool);
            WideViews views = extractor.extract(
                    image,
                    grid,
                    wanted,
                    (y, row, valid) -> {
                        own.accept(y, row, valid);
                        collector.accept(y, row, valid);
                    },
                    pool);
            Tile tile = own.pixels();
            multiply(tile, wideOdds(views, own.cells(), pool), grid);
            int[] rows = IntStream.range(0, wide.height()).filter(sampled).toArray();
            return new Estimate(tile, unfamiliarity(tile, rows, columns, collector, views));
        }
    }

    /** At some rows and columns of the grid's window. */
    private float[] unfamiliarity(Tile tile, int[] rows, int[] columns, PointCollector collector, WideViews views) {
        Window wide = views.grid().window();
        float[] unfamiliarity = new float[rows.length * columns.length];
        int together = 1 + BATCH / (columns.length + 1);
        for (int first = 0; first < rows.length; first += together) {
            List<Points> points = new ArrayList<>();
            int[] pixels = new int[Math.min(together, rows.length - first) * columns.length];
            float[] best = new float[pixels.length];
            for (int i = 0; i < pixels.length; i++) {
                int y = rows[first + i / columns.length];
                if (i % columns.length == 0) {
                    points.add(collector.row(y, views));
                }
                pixels[i] = tile.window().index(wide.x() + columns[i % columns.length], wide.y() + y);
                for (float[] plane : tile.planes()) {
                    best[i] = Math.max(best[i], plane[pixels[i]]);
                }
            }
            float[] values = familiarity.unfamiliarity(Points.join(points), best);
            for (int i = 0; i < pixels.length; i++) {
                unfamiliarity[first * columns.length + i] = tile.valid()[pixels[i]] ? values[i] : Float.NaN;
            }
        }
        return unfamiliarity;
    }

    /** By class, row and column of cells; next to nothing where a cell is missing. */
    private float[][][] wideOdds(WideViews views, float[][][] own, PlanePool pool) {
        float[][][] odds = pool.planes(classes());
        int width = views.grid().width();
        KernelExpansion.Scorer scorer =
                expansion.keeping(view -> !view.isOwn(), true).scorer(width);
        boolean[][] valid = views.valid();
        for (int y = 0; y < valid.length; y++) {
            float[][] row = Planes.row(odds, y);
            scorer.score(views.row(y), row);
            Loops.best().softmax(row, width);
            for (float[] ofClass : row) {
                Rows.affine(ofClass, 1, LEAST_ODDS, ofClass, width);
            }
            Rows.fillWhereMissing(row, valid[y], LEAST_ODDS);
        }
        surroundings.weigh(odds, own, valid);
        return odds;
    }

    /** Multiplies a tile's odds by the cells', and makes them probabilities. */
    private static void multiply(Tile tile, float[][][] cells, HalfGrid grid) {
        Window window = tile.window();
        Window wide = grid.window();
        int left = window.x() - wide.x();
        // Three rows of cells are widened at a time: a pixel's own, and those above and below.
        float[][][] widened = new float[3][cells.length][wide.width()];
        float[][] odds = new float[cells.length][wide.width()];
        float[] sums = new float[wide.width()];
        int next = Math.max(0, (window.y() - wide.y()) / 2 - 1);
        for (int row = 0; row < window.height(); row++) {
            int y = window.y() - wide.y() + row;
            for (; next <= Math.max(y / 2, grid.otherRow(y)); next++) {
                for (int k = 0; k < cells.length; k++) {
                    HalfGrid.widen(cells[k][next], widened[next % 3][k]);
                }
            }
            Arrays.fill(sums, Float.MIN_NORMAL);
            for (int k = 0; k < cells.length; k++) {
                System.arraycopy(tile.planes()[k], row * window.width(), odds[k], left, window.width());
                HalfGrid.multiplyBetween(widened[y / 2 % 3][k], widened[grid.otherRow(y) % 3][k], odds[k]);
                Rows.add(sums, odds[k], sums.length);
            }
            for (int k = 0; k < cells.length; k++) {
                Rows.divide(odds[k], sums, sums.length);
                System.arraycopy(odds[k], left, tile.planes()[k], row * window.width(), window.width());
            }
        }
    }

    @Override
    public long workingBytes(int side) {
        long wide = side + 2L * margin();
        int planes = 4 * extractor.components(View.FIELD) + extractor.components(View.MIXTURE) + 6 * classes() + 20;
        // In cells, which have a quarter of the pixels. Unfamiliarity keeps the own views of every pixel.
        return wide * wide * (planes + 8L * extractor.components(View.SPECTRUM)) + (16 << 20);
    }
}
