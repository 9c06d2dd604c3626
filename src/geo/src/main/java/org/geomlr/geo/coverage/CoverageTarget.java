package org.geomlr.geo.coverage;

import java.util.Optional;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.raster.ArrayRaster;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterLayout;
import org.geomlr.geo.raster.RasterSink;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterTarget;
import org.geomlr.geo.raster.TileStore;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;

/**
 * Catches one raster of a job as a coverage. A small raster is held in memory and a large one in a temporary file,
 * which goes when the job fails or the coverage is disposed of.
 */
public final class CoverageTarget implements RasterTarget {
    private static final long VALUES_IN_MEMORY = 4 << 20;

    private final String name;
    private final @Nullable GridCoverage2D image;
    private final long valuesInMemory;
    private @Nullable GridCoverage2D coverage;

    private CoverageTarget(String name, @Nullable GridCoverage2D image, long valuesInMemory) {
        this.valuesInMemory = valuesInMemory;
        this.name = name;
        this.image = image;
    }

    /** For a coverage that starts at pixel 0,0 and has easting or longitude first. */
    public static CoverageTarget named(String name) {
        return new CoverageTarget(name, null, VALUES_IN_MEMORY);
    }

    /** For a coverage with the very grid geometry of the job's image, if it lies on that grid, and nothing else of it. */
    public static CoverageTarget like(GridCoverage2D image, String name) {
        return new CoverageTarget(name, image, VALUES_IN_MEMORY);
    }

    /** A like target that uses no file, for a coverage that nobody will dispose of. */
    public CoverageTarget inMemory() {
        return new CoverageTarget(name, image, Integer.MAX_VALUE);
    }

    /** The result, once the job has written it. */
    public Optional<GridCoverage2D> coverage() {
        return Optional.ofNullable(coverage);
    }

    @Override
    public RasterSink create(RasterLayout layout) {
        Grid grid = layout.grid();
        boolean small = (long) grid.width() * grid.height() * layout.bands().size() <= valuesInMemory;
        return new Handover(small ? new InMemory(layout) : new TileStore(layout));
    }

    /** Once finished, the store belongs to the coverage, and outlives the job. */
    private final class Handover implements RasterSink {
        private final RasterSink store;
        private boolean finished;

        Handover(RasterSink store) {
            this.store = store;
        }

        @Override
        public void write(Window window, float[][] bands) {
            store.write(window, bands);
        }

        @Override
        public RasterSource finish() {
            RasterSource raster = store.finish();
            coverage = image != null && Placement.isGridOf(image, raster.grid())
                    ? Coverages.of(raster, name, image.getGridGeometry())
                    : Coverages.of(raster, name);
            finished = true;
            return raster;
        }

        @Override
        public void close() {
            if (!finished) {
                store.close();
            }
        }
    }

    private record InMemory(ArrayRaster raster) implements RasterSink {
        InMemory(RasterLayout layout) {
            this(new ArrayRaster(
                    "the map",
                    layout.grid(),
                    layout.bands(),
                    layout.legend(),
                    new float[layout.bands().size()][layout.grid().bounds().size()]));
        }

        @Override
        public void write(Window window, float[][] bands) {
            for (int b = 0; b < bands.length; b++) {
                window.copy(bands[b], raster.grid().bounds(), raster.values()[b]);
            }
        }

        @Override
        public RasterSource finish() {
            return raster;
        }

        @Override
        public void close() {}
    }
}
