package org.geomlr.engine.image;

import java.util.List;

/** An image of any size, read a window at a time. Several threads may read at once. */
public interface Image {
    /** The whole image, from column and row 0. */
    Window bounds();

    int bands();

    /**
     * The pixels of a window within the bounds, in new arrays that the caller may change. A read costs four bytes a
     * band and pixel, so take a large window in {@link #chunks}.
     */
    Tile read(Window window);

    /** At most so many windows to take samples from, spread over the image. A longer list starts with a shorter one. */
    default List<Window> scatteredBlocks(int most) {
        return List.of(bounds());
    }

    /** Cuts a window into runs of whole rows, each a few megabytes when read. */
    default List<Window> chunks(Window window) {
        int values = 1 << 19;
        long rows = values / ((long) Math.max(1, window.width()) * bands());
        return window.split(Math.max(1, window.width()), (int) Math.max(1, rows));
    }
}
