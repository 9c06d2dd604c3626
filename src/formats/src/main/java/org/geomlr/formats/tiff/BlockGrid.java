package org.geomlr.formats.tiff;

import org.geomlr.engine.image.Window;

/**
 * How an image is cut into blocks, which are tiles or strips.
 *
 * @param planes 1 if a block holds every band, or else the number of bands
 */
record BlockGrid(int width, int height, int blockWidth, int blockHeight, int planes) {
    int across() {
        return (width - 1) / blockWidth + 1;
    }

    int down() {
        return (height - 1) / blockHeight + 1;
    }

    long count() {
        return (long) across() * down() * planes;
    }

    /** A block's number, counted so that blocks which are near in the image are near in number. */
    int index(int column, int row, int plane) {
        return (row * across() + column) * planes + plane;
    }

    /** Where the file's tables list a block: they go plane by plane. */
    int entry(int index) {
        return (index % planes) * across() * down() + index / planes;
    }

    /** The pixels of a block, with any padding to the right but none below. */
    Window area(int index) {
        int cell = index / planes;
        int top = cell / across() * blockHeight;
        return new Window(cell % across() * blockWidth, top, blockWidth, Math.min(blockHeight, height - top));
    }
}
