package org.geomlr.geo.compose;

import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.Context;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.ArrayRaster;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.SampleType;

/** Rasters of random values on grids in UTM. */
final class Scenes {
    static final int[] FIRST = {0};

    private Scenes() {}

    /** Its corner is so many metres east and south of a fixed place. */
    static Grid grid(int width, int height, double pixel, double east, double south) {
        return new Grid(width, height, 600_000 + east, pixel, 0, 5_000_000 - south, 0, -pixel, Crs.epsg(32632));
    }

    /** Whole numbers from 60 to 199. */
    static ArrayRaster random(String name, Grid grid, int bands, SampleType type) {
        Random random = new Random(name.hashCode());
        float[][] planes = new float[bands][grid.bounds().size()];
        for (float[] plane : planes) {
            IntStream.range(0, plane.length).forEach(i -> plane[i] = 60 + random.nextInt(140));
        }
        return new ArrayRaster(
                name, grid, Collections.nCopies(bands, Band.of("", type, Double.NaN)), Legend.EMPTY, planes);
    }

    static ArrayRaster random(String name, Grid grid, int bands) {
        return random(name, grid, bands, SampleType.UINT16);
    }

    /** A copy of some bands over a window. */
    static ArrayRaster cut(String name, RasterSource raster, Window window, int... bands) {
        return new ArrayRaster(
                name,
                raster.grid().part(window),
                Arrays.stream(bands).mapToObj(raster.bands()::get).toList(),
                Legend.EMPTY,
                raster.read(window, bands));
    }

    static float[][] all(RasterSource raster) {
        return raster.read(
                raster.grid().bounds(),
                IntStream.range(0, raster.bands().size()).toArray());
    }

    static RasterSource compose(ImageOptions options, Context context, RasterSource... rasters) {
        return Images.compose(Arrays.stream(rasters).map(ImageSource::of).toList(), options, context);
    }

    static long missing(float[] plane) {
        return IntStream.range(0, plane.length)
                .filter(i -> Float.isNaN(plane[i]))
                .count();
    }
}
