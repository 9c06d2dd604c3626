package org.geomlr.geo.polygons;

import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.raster.RasterSource;

/** Reads a raster's first band from top to bottom, in strips that follow its tiles where memory allows. */
final class RowReader {
    private static final int MOST_PIXELS = 1 << 23;

    private final RasterSource source;
    private final int width;
    private final int stripRows;
    private final float noData;
    private Window strip = new Window(0, 0, 0, 0);
    private float[] values = new float[0];

    RowReader(RasterSource source) {
        this.source = source;
        width = source.grid().width();
        stripRows = Math.min(Tiling.SIDE, Integer.highestOneBit(Math.max(1, MOST_PIXELS / width)));
        noData = (float) source.bands().get(0).noData();
    }

    /** NaN where the pixel is missing. The row may not go back. */
    float value(int x, int y) {
        if (y >= strip.bottom()) {
            strip = new Window(0, y - y % stripRows, width, stripRows)
                    .intersect(source.grid().bounds());
            values = source.read(strip, new int[] {0})[0];
        }
        float value = values[strip.index(x, y)];
        return value == noData ? Float.NaN : value;
    }
}
