package org.geomlr.formats.raster;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.message.Notice;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;

/**
 * An open raster file of any format.
 *
 * @param remarks what there is to tell, besides what its pixels have to
 */
public record FileRaster(
        String name,
        Grid grid,
        List<Band> bands,
        Legend legend,
        Pixels pixels,
        Resources resources,
        List<Notice> remarks)
        implements RasterSource {
    public FileRaster(String name, Grid grid, List<Band> bands, Legend legend, Pixels pixels, Resources resources) {
        this(name, grid, bands, legend, pixels, resources, List.of());
    }

    public FileRaster {
        bands = List.copyOf(bands);
        remarks = List.copyOf(remarks);
        double area = grid.xPerColumn() * grid.yPerRow() - grid.xPerRow() * grid.yPerColumn();
        if (area == 0 || !Double.isFinite(area + grid.x0() + grid.y0())) {
            throw new InputException(name + " is georeferenced with pixels of no size or no place. Set its corners with"
                    + " gdal_translate -a_ullr.");
        }
    }

    @Override
    public float[][] read(Window window, int[] wanted) {
        for (int band : wanted) {
            Objects.checkIndex(band, bands.size());
        }
        if (window.isEmpty()) {
            return new float[wanted.length][0];
        }
        if (!window.intersect(grid.bounds()).equals(window)) {
            throw new IllegalArgumentException(window + " is not within " + name + ".");
        }
        try {
            return pixels.read(window, wanted);
        } catch (IOException e) {
            throw Faults.unreadable(name, e);
        }
    }

    @Override
    public List<String> notices() {
        return told().stream().map(Notice::toString).toList();
    }

    @Override
    public List<Notice> told() {
        return Stream.concat(remarks.stream(), pixels.notices().stream()).toList();
    }

    @Override
    public void close() {
        resources.close();
    }
}
