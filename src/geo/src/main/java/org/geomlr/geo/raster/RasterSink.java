package org.geomlr.geo.raster;

import org.geomlr.engine.image.Window;

/** Takes a raster tile by tile, from one thread at a time. Closing it, finished or not, frees all that it holds. */
public interface RasterSink extends AutoCloseable {
    /** Takes the next of the grid's 512 x 512 tiles, which come row by row: one array a band, over the window. */
    void write(Window window, float[][] bands);

    /** Completes the raster and opens it for reading, until the sink is closed. */
    RasterSource finish();

    @Override
    void close();
}
