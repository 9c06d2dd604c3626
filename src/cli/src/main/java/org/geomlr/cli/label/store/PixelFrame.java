package org.geomlr.cli.label.store;

import java.util.Optional;
import org.geomlr.engine.InputException;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.crs.Reprojection;
import org.geomlr.geo.raster.Grid;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Moves shapes between a file's coordinate system and an image's columns and rows, in which the page draws. */
final class PixelFrame {
    private final Grid grid;
    private final AffineTransformation toWorld;
    private final Reprojection toImage;
    private final Reprojection toFile;

    PixelFrame(Grid grid, @Nullable Crs file) {
        this.grid = grid;
        toWorld = new AffineTransformation(
                grid.xPerColumn(), grid.xPerRow(), grid.x0(), grid.yPerColumn(), grid.yPerRow(), grid.y0());
        toImage = grid.reprojectionFrom(file);
        toFile = Reprojection.between(grid.crs(), file);
    }

    /** Nothing if the shape has no place in the image's system. */
    Optional<Geometry> toPixels(Geometry stored) {
        return toImage.apply(stored).map(world -> {
            Geometry pixels = world.copy();
            pixels.apply(new ToPixels());
            return pixels;
        });
    }

    Geometry toFile(Geometry pixels) {
        return toFile.apply(toWorld.transform(pixels))
                .orElseThrow(() -> new InputException("This place lies outside the coordinate system of the label"
                        + " file. Start a new label file for this image."));
    }

    private final class ToPixels implements CoordinateSequenceFilter {
        @Override
        public void filter(CoordinateSequence vertices, int i) {
            Coordinate pixel = grid.toPixel(vertices.getX(i), vertices.getY(i));
            vertices.setOrdinate(i, CoordinateSequence.X, pixel.x);
            vertices.setOrdinate(i, CoordinateSequence.Y, pixel.y);
        }

        @Override
        public boolean isDone() {
            return false;
        }

        @Override
        public boolean isGeometryChanged() {
            return true;
        }
    }
}
