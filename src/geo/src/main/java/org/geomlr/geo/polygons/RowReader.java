package org.geomlr.geo.polygons;

import java.util.function.Function;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.jspecify.annotations.Nullable;

/**
 * Reads a raster from top to bottom, in strips that follow its tiles where memory allows.
 *
 * @param <A> the array that holds a strip
 */
final class RowReader<A> {
    private static final int MOST_PIXELS = 1 << 22;

    private final Window bounds;
    private final Function<Window, A> read;
    private final int stripRows;
    private int stripTop;
    private @Nullable A strip;

    RowReader(Window bounds, Function<Window, A> read) {
        this.bounds = bounds;
        this.read = read;
        stripRows = Math.min(Tiling.SIDE, Integer.highestOneBit(Math.max(1, MOST_PIXELS / bounds.width())));
    }

    /** The strip that holds a row. */
    A strip(int y) {
        int top = y - y % stripRows;
        if (strip == null || top != stripTop) {
            strip = read.apply(new Window(0, top, bounds.width(), stripRows).intersect(bounds));
            stripTop = top;
        }
        return strip;
    }

    /** Where a row starts in its strip. */
    int start(int y) {
        return y % stripRows * bounds.width();
    }
}
