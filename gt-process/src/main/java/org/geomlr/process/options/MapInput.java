package org.geomlr.process.options;

import java.util.List;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.process.run.Input;
import org.geomlr.process.run.JobProcess;
import org.geomlr.process.run.Run;
import org.geotools.coverage.grid.GridCoverage2D;

/** A classified raster. */
public final class MapInput {
    public static final Input<GridCoverage2D> DATA = Input.coverage(
                    JobProcess.DATA, "Map", "A classified raster, from any tool.")
            .required();

    private MapInput() {}

    /** The map, with the names of the request's class table, if it has one. */
    public static RasterSource read(Run run) {
        RasterSource map = run.raster(DATA);
        Legend table = ClassTable.read(run);
        return table.size() == 0 ? map : new Named(map, table);
    }

    private record Named(RasterSource map, Legend legend) implements RasterSource {
        @Override
        public String name() {
            return map.name();
        }

        @Override
        public Grid grid() {
            return map.grid();
        }

        @Override
        public List<Band> bands() {
            return map.bands();
        }

        @Override
        public float[][] read(Window window, int[] bands) {
            return map.read(window, bands);
        }
    }
}
