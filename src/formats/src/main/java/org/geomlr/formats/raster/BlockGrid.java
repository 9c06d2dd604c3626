package org.geomlr.formats.raster;

import java.util.Arrays;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;

/**
 * How an image is cut into blocks, which are tiles or strips.
 *
 * @param planes 1 if a block holds every band, or else the number of bands
 */
public record BlockGrid(int width, int height, int blockWidth, int blockHeight, int planes) {
    /** How far back up the image a reader may go: tiles with their margins, two rows of them being in work at once. */
    private static final int REVISITED_ROWS = 3 * Tiling.SIDE;

    public int across() {
        return (width - 1) / blockWidth + 1;
    }

    public int down() {
        return (height - 1) / blockHeight + 1;
    }

    public long count() {
        return (long) across() * down() * planes;
    }

    /** How many consecutive blocks a reader that moves down the image may come back to. */
    public int revisited() {
        return Math.min(down(), REVISITED_ROWS / blockHeight + 2) * across() * planes;
    }

    /** A block's number, counted so that blocks which are near in the image are near in number. */
    public int index(int column, int row, int plane) {
        return (row * across() + column) * planes + plane;
    }

    public int plane(int index) {
        return index % planes;
    }

    /** Where a block comes when they are listed plane by plane, as in a TIFF's tables. */
    public int entry(int index) {
        return plane(index) * across() * down() + index / planes;
    }

    /** The pixels of a block, with any padding to the right but none below. */
    public Window area(int index) {
        int cell = index / planes;
        int top = cell / across() * blockHeight;
        return new Window(cell % across() * blockWidth, top, blockWidth, Math.min(blockHeight, height - top));
    }

    /** The blocks of a plane that a window touches. */
    public int[] covering(Window window, int plane) {
        int left = window.x() / blockWidth;
        int top = window.y() / blockHeight;
        int columns = (window.right() - 1) / blockWidth - left + 1;
        int[] blocks = new int[columns * ((window.bottom() - 1) / blockHeight - top + 1)];
        Arrays.setAll(blocks, i -> index(left + i % columns, top + i / columns, plane));
        return blocks;
    }
}
