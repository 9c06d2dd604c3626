package org.geomlr.geo.compose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.Context;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterView;
import org.geomlr.geo.rasterize.LabelGrid;
import org.geomlr.geo.rasterize.LabelTile;

/**
 * What learning reads of an image of which only an area is mapped: the ground near that area, and near the labels.
 *
 * @param pixels the image, with no data elsewhere
 * @param sampled where to take samples: the area's parts and the cells that hold labels, or all of a small image
 */
record LearningExtent(RasterSource pixels, List<Window> sampled) {
    /** Under an area, the image is read in cells of this side, and one cell around. That is more than any margin. */
    private static final int CELL = 128;

    static LearningExtent of(
            RasterSource pixels, MappedArea area, List<Window> populated, Labels labels, Context context) {
        Window cells = new Window(
                0, 0, (pixels.grid().width() - 1) / CELL + 1, (pixels.grid().height() - 1) / CELL + 1);
        BitSet near = new BitSet();
        area.parts().forEach(part -> mark(cellsOf(part).grow(1, cells), cells, near));
        LabelGrid placed = new LabelGrid(labels, pixels.grid(), context);
        List<Window> tiles = Tiling.tiles(pixels.grid().bounds());
        List<Window> sampled = new ArrayList<>(populated);
        context.workers().stream(
                "Finding the labels",
                tiles.size(),
                t -> placed.read(tiles.get(t))
                        .map(LearningExtent::labelledCells)
                        .orElse(List.of()),
                found -> found.forEach(cell -> {
                    sampled.add(cell);
                    mark(cellsOf(cell).grow(1, cells), cells, near);
                }));
        if (near.cardinality() == cells.size()) {
            return new LearningExtent(pixels, List.of(pixels.grid().bounds()));
        }
        RasterSource limited = RasterView.of(pixels).withValues((window, bands) -> {
            List<Window> wanted = cellsOf(window).split(1, 1).stream()
                    .filter(cell -> near.get(cells.index(cell.x(), cell.y())))
                    .map(cell -> new Window(cell.x() * CELL, cell.y() * CELL, CELL, CELL).intersect(window))
                    .toList();
            return wanted.size() == cellsOf(window).size()
                    ? pixels.read(window, bands)
                    : only(pixels, wanted, window, bands);
        });
        return new LearningExtent(limited, sampled);
    }

    private static float[][] only(RasterSource pixels, List<Window> parts, Window window, int[] bands) {
        float[][] planes = RasterView.blank(window, bands.length);
        for (Window part : parts) {
            float[][] read = pixels.read(part, bands);
            for (int b = 0; b < bands.length; b++) {
                part.copy(read[b], window, planes[b]);
            }
        }
        return planes;
    }

    private static List<Window> labelledCells(LabelTile tile) {
        return tile.window().split(CELL, CELL).stream()
                .filter(cell -> IntStream.range(cell.y(), cell.bottom()).anyMatch(y -> {
                    int start = tile.window().index(cell.x(), y);
                    return Arrays.stream(tile.codes(), start, start + cell.width())
                            .anyMatch(code -> code >= 0);
                }))
                .toList();
    }

    private static Window cellsOf(Window window) {
        int left = window.x() / CELL;
        int top = window.y() / CELL;
        return new Window(
                left, top, (window.right() + CELL - 1) / CELL - left, (window.bottom() + CELL - 1) / CELL - top);
    }

    private static void mark(Window some, Window cells, BitSet marks) {
        for (int y = some.y(); y < some.bottom(); y++) {
            marks.set(cells.index(some.x(), y), cells.index(some.right(), y));
        }
    }
}
