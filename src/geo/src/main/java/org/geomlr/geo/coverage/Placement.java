package org.geomlr.geo.coverage;

import java.awt.geom.AffineTransform;
import java.awt.image.RenderedImage;
import org.geomlr.engine.InputException;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.raster.Grid;
import org.geotools.api.metadata.spatial.PixelOrientation;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.EngineeringCRS;
import org.geotools.api.referencing.datum.PixelInCell;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridEnvelope2D;
import org.geotools.coverage.grid.GridGeometry2D;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.geotools.referencing.operation.transform.AffineTransform2D;
import org.jspecify.annotations.Nullable;

/** Where coverages and features lie. GeoTools follows a system's own order of axes; the jobs put easting first. */
final class Placement {
    private Placement() {}

    /** Null for the stand-in that GeoTools gives to data with no system. */
    static @Nullable Crs crs(@Nullable CoordinateReferenceSystem system) {
        return system == null || system instanceof EngineeringCRS ? null : Crs.of(system);
    }

    static CoordinateReferenceSystem system(@Nullable Crs crs) {
        return crs == null ? DefaultEngineeringCRS.GENERIC_2D : crs.geoTools();
    }

    /** Whether coordinates in this system must be swapped to be in {@link #crs}. */
    static boolean isNorthingFirst(@Nullable CoordinateReferenceSystem system) {
        Crs crs = crs(system);
        return system != null
                && crs != null
                && !system.getCoordinateSystem()
                        .getAxis(0)
                        .getDirection()
                        .equals(crs.geoTools().getCoordinateSystem().getAxis(0).getDirection());
    }

    /** The grid whose first pixel is the first of the coverage's image. */
    static Grid grid(GridCoverage2D coverage, String name) {
        if (!(coverage.getGridGeometry().getGridToCRS2D(PixelOrientation.UPPER_LEFT)
                instanceof AffineTransform given)) {
            throw new InputException(name + " is not on a regular grid. Resample it to one.");
        }
        RenderedImage image = coverage.getRenderedImage();

        AffineTransform toWorld = new AffineTransform(given);
        toWorld.translate(image.getMinX(), image.getMinY());
        return grid(toWorld, image.getWidth(), image.getHeight(), coverage.getCoordinateReferenceSystem2D());
    }

    /** From a transform of pixels' corners into the system's own order of axes. */
    static Grid grid(AffineTransform corners, int width, int height, CoordinateReferenceSystem system) {
        AffineTransform toWorld = new AffineTransform(corners);
        if (isNorthingFirst(system)) {
            toWorld.preConcatenate(new AffineTransform(0, 1, 1, 0, 0, 0));
        }
        return new Grid(
                width,
                height,
                toWorld.getTranslateX(),
                toWorld.getScaleX(),
                toWorld.getShearX(),
                toWorld.getTranslateY(),
                toWorld.getShearY(),
                toWorld.getScaleY(),
                crs(system));
    }

    /** Whether a job's grid is still the one that it took from a coverage. */
    static boolean isGridOf(GridCoverage2D coverage, Grid grid) {
        return grid(coverage, "The image").withCrs(null).equals(grid.withCrs(null));
    }

    static GridGeometry2D geometry(Grid grid) {
        return new GridGeometry2D(
                new GridEnvelope2D(0, 0, grid.width(), grid.height()),
                PixelInCell.CELL_CORNER,
                new AffineTransform2D(
                        grid.xPerColumn(), grid.yPerColumn(), grid.xPerRow(), grid.yPerRow(), grid.x0(), grid.y0()),
                system(grid.crs()),
                null);
    }
}
