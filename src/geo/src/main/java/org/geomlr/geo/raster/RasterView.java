package org.geomlr.geo.raster;

import java.util.Arrays;
import java.util.List;
import org.geomlr.engine.Internal;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.legend.Legend;

/** A raster whose values are worked out from others' as they are read. Closing it leaves those open. */
@Internal
public record RasterView(String name, Grid grid, List<Band> bands, Legend legend, Values values)
        implements RasterSource {
    /** As {@link RasterSource#read}. */
    @FunctionalInterface
    public interface Values {
        float[][] read(Window window, int[] bands);
    }

    public static RasterView of(RasterSource raster) {
        return new RasterView(raster.name(), raster.grid(), raster.bands(), raster.legend(), raster::read);
    }

    /** A window within a raster, as a raster. */
    public static RasterSource crop(RasterSource raster, Window part) {
        return part.equals(raster.grid().bounds())
                ? raster
                : of(raster)
                        .withGrid(raster.grid().part(part))
                        .withValues((window, bands) -> raster.read(window.shifted(part.x(), part.y()), bands));
    }

    /** Planes in which every value is missing. */
    public static float[][] blank(Window window, int bands) {
        float[][] planes = new float[bands][window.size()];
        for (float[] plane : planes) {
            Arrays.fill(plane, Float.NaN);
        }
        return planes;
    }

    public RasterView withGrid(Grid other) {
        return new RasterView(name, other, bands, legend, values);
    }

    public RasterView withBands(List<Band> other) {
        return new RasterView(name, grid, other, legend, values);
    }

    public RasterView withValues(Values other) {
        return new RasterView(name, grid, bands, legend, other);
    }

    @Override
    public float[][] read(Window window, int[] wanted) {
        return values.read(window, wanted);
    }
}
