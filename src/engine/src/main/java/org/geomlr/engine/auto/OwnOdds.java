package org.geomlr.engine.auto;

import static org.geomlr.engine.math.Fused.multiplyAdd;

import java.util.Arrays;
import org.geomlr.engine.filter.HalfGrid;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.kernel.KernelExpansion;
import org.geomlr.engine.math.PlanePool;
import org.geomlr.engine.math.Rows;
import org.geomlr.engine.views.Points;
import org.geomlr.engine.views.ViewExtractor;
import org.jspecify.annotations.Nullable;

/** Works out, row by row, the odds that each pixel's own views give the classes. For one window. */
final class OwnOdds implements ViewExtractor.OwnViews {
    /** Log-odds further below the best count as this far, which keeps their products from the slow numbers near 0. */
    private static final float WIDEST = 30;

    private final Window wide;
    private final Tile pixels;
    private final float[][][] cells;
    private final float[][] odds;
    private final float[] top;
    private final KernelExpansion.@Nullable Scorer scorer;
    private final Veto.@Nullable Weigher veto;

    OwnOdds(KernelExpansion expansion, @Nullable Veto veto, HalfGrid grid, Window window, PlanePool pool) {
        wide = grid.window();
        // Whoever is done with the tile may recycle its planes.
        pixels = new Tile(
                window, PlanePool.borrow(expansion.classes(), window.size()).plane(), new boolean[window.size()]);
        cells = pool.planes(expansion.classes());
        odds = new float[expansion.classes()][wide.width()];
        scorer = expansion.terms() == 0 ? null : expansion.scorer(wide.width());
        top = new float[wide.width()];
        this.veto = veto == null ? null : veto.new Weigher(odds.length, wide.width());
    }

    /** Over the window. */
    Tile pixels() {
        return pixels;
    }

    /** Those of each cell's first pixel, by class, row and column. */
    float[][][] cells() {
        return cells;
    }

    @Override
    public void accept(int y, Points row, boolean[] valid) {
        boolean first = y % 2 == 0;
        if (!first && !pixels.window().contains(pixels.window().x(), wide.y() + y)) {
            return;
        }
        score(row);
        if (veto != null) {
            veto.weigh(row, odds);
        }
        Rows.fillWhereMissing(odds, valid, 1);
        pixels.setRow(wide.x(), wide.y() + y, odds, valid);
        for (int k = 0; first && k < odds.length; k++) {
            HalfGrid.takeFirsts(odds[k], cells[k][y / 2]);
        }
    }

    /** The best class gets odds of 1. */
    private void score(Points row) {
        if (scorer == null) {
            for (float[] even : odds) {
                Arrays.fill(even, 1);
            }
            return;
        }
        scorer.score(row, odds);
        System.arraycopy(odds[0], 0, top, 0, top.length);
        for (int k = 1; k < odds.length; k++) {
            Rows.raise(top, odds[k], top.length);
        }
        for (float[] scores : odds) {
            toOdds(scores, top);
        }
    }

    /** 1 over a short series for exp(t / 8), squared three times: within 2 % down to odds of a thousandth. */
    private static void toOdds(float[] scores, float[] top) {
        for (int j = 0; j < scores.length; j++) {
            float t = Math.min(top[j] - scores[j], WIDEST) * 0.125f;
            scores[j] = multiplyAdd(multiplyAdd(multiplyAdd(multiplyAdd(t, 1f / 24, 1f / 6), t, 0.5f), t, 1), t, 1);
        }
        for (int j = 0; j < scores.length; j++) {
            float square = scores[j] * scores[j];
            float fourth = square * square;
            scores[j] = 1 / (fourth * fourth);
        }
    }
}
