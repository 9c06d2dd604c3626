package org.geomlr.formats.raster;

import java.util.List;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.message.Notice;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;

/** A raster's values under another name, or with what other files say of its bands. */
public record DescribedRaster(String name, RasterSource raster, List<Band> bands) implements RasterSource {
    public DescribedRaster {
        bands = List.copyOf(bands);
    }

    @Override
    public Grid grid() {
        return raster.grid();
    }

    @Override
    public float[][] read(Window window, int[] wanted) {
        return raster.read(window, wanted);
    }

    @Override
    public Legend legend() {
        return raster.legend();
    }

    @Override
    public List<String> notices() {
        return raster.notices();
    }

    @Override
    public List<Notice> told() {
        return raster.told();
    }

    @Override
    public void close() {
        raster.close();
    }
}
