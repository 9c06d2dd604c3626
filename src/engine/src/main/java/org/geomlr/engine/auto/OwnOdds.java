package org.geomlr.engine.auto;

import org.geomlr.engine.filter.HalfGrid;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.kernel.KernelExpansion;
import org.geomlr.engine.views.Points;
import org.geomlr.engine.views.ViewExtractor;
import org.jspecify.annotations.Nullable;

/** Works out, row by row, the odds that each pixel's own views give the classes. For one window. */
final class OwnOdds implements ViewExtractor.OwnViews {
    private final Window wide;
    private final Tile pixels;
    private final float[][][] cells;
    private final float[][] odds;
    private final KernelExpansion.Scorer scorer;
    private final Veto.@Nullable Weigher veto;

    OwnOdds(KernelExpansion expansion, @Nullable Veto veto, HalfGrid grid, Window window) {
        wide = grid.window();
        pixels = Tile.blank(window, expansion.classes());
        cells = grid.planes(expansion.classes());
        odds = new float[expansion.classes()][wide.width()];
        scorer = expansion.scorer();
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
        scorer.score(row, odds);
        AutoClassifier.toOdds(odds);
        if (veto != null) {
            veto.weigh(row, odds);
        }
        for (int x = 0; x < valid.length; x++) {
            for (int k = 0; !valid[x] && k < odds.length; k++) {
                odds[k][x] = 1;
            }
        }
        pixels.setRow(wide.x(), wide.y() + y, odds, valid);
        for (int k = 0; first && k < odds.length; k++) {
            HalfGrid.takeFirsts(odds[k], cells[k][y / 2]);
        }
    }
}
