package org.geomlr.geo.coverage;

import java.awt.Color;
import java.awt.image.RenderedImage;
import java.util.HashMap;
import java.util.Map;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.RasterSource;
import org.geotools.coverage.Category;
import org.geotools.coverage.GridSampleDimension;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.coverage.grid.GridGeometry2D;
import org.geotools.coverage.util.CoverageUtilities;
import org.geotools.util.NumberRange;

/** Coverages to and from the rasters of the jobs. {@link CoverageTarget} catches a job's output as a coverage. */
public final class Coverages {
    /** The property under which a classified coverage carries its {@link Legend}. */
    static final String LEGEND = "geomlr.legend";

    private Coverages() {}

    /**
     * A view of a coverage, with its no-data value and mask, whatever its origin and order of axes. The values are the
     * coverage's own: GeoTools' readers have applied any scale and offset. Closing the view does not dispose of it.
     *
     * @param name what to call the coverage in messages
     */
    public static RasterSource source(GridCoverage2D coverage, String name) {
        return new CoverageSource(coverage, name);
    }

    /**
     * A view of a raster whose bands share one no-data value. Disposing of the coverage closes the raster.
     *
     * @param name GeoServer names files after it, so keep it plain
     */
    public static GridCoverage2D of(RasterSource raster, String name) {
        return of(raster, name, Placement.geometry(raster.grid()));
    }

    static GridCoverage2D of(RasterSource raster, String name, GridGeometry2D geometry) {
        Map<String, Object> properties = new HashMap<>();
        double noData = raster.bands().get(0).noData();
        if (!Double.isNaN(noData)) {
            CoverageUtilities.setNoDataProperty(properties, noData);
        }
        RenderedImage image = new RasterImage(raster, geometry.getGridRange2D(), Map.copyOf(properties));
        if (raster.legend().size() > 0) {
            properties.put(LEGEND, raster.legend());
        }
        GridSampleDimension[] bands =
                raster.bands().stream().map(Coverages::dimension).toArray(GridSampleDimension[]::new);
        return new Closing(new GridCoverageFactory().create(name, image, geometry, bands, null, properties), raster);
    }

    private static GridSampleDimension dimension(Band band) {
        if (Double.isNaN(band.noData())) {
            return new GridSampleDimension(band.name());
        }
        Category missing = new Category(
                Category.NODATA.getName(),
                new Color[] {new Color(0, true)},
                NumberRange.create(band.noData(), band.noData()));
        return new GridSampleDimension(band.name(), new Category[] {missing}, null);
    }

    /** GeoTools disposes only of the imaging library's own images, so it would never reach the raster. */
    private static final class Closing extends GridCoverage2D {
        private static final long serialVersionUID = 1;

        private final transient RasterSource raster;

        Closing(GridCoverage2D coverage, RasterSource raster) {
            super(coverage.getName(), coverage);
            this.raster = raster;
        }

        @Override
        public synchronized boolean dispose(boolean force) {
            boolean disposed = super.dispose(force);
            if (disposed) {
                raster.close();
            }
            return disposed;
        }
    }
}
