package org.geomlr.engine.image;

import java.util.List;

/** The one grid of tiles on which all work is done. It is fixed, so that maps do not depend on threads or memory. */
public final class Tiling {
    /** The side of a tile, in pixels. */
    public static final int SIDE = 512;

    private Tiling() {}

    /** The tiles of an image, row by row. */
    public static List<Window> tiles(Window bounds) {
        return bounds.split(SIDE, SIDE);
    }
}
