package org.geomlr.geo.raster;

import java.util.Collections;
import java.util.List;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.legend.Legend;

/** A raster held whole in memory: one array a band, row by row. The arrays are shared, not copied. */
public record ArrayRaster(String name, Grid grid, List<Band> bands, Legend legend, float[][] values)
        implements RasterSource {
    /** Unnamed floating-point bands in which only NaN is missing. */
    public static ArrayRaster of(String name, Grid grid, float[]... values) {
        return new ArrayRaster(
                name,
                grid,
                Collections.nCopies(values.length, Band.of("", SampleType.FLOAT32, Double.NaN)),
                Legend.EMPTY,
                values);
    }

    @Override
    public float[][] read(Window window, int[] wanted) {
        float[][] read = new float[wanted.length][window.size()];
        for (int b = 0; b < wanted.length; b++) {
            grid.bounds().copy(values[wanted[b]], window, read[b]);
        }
        return read;
    }
}
