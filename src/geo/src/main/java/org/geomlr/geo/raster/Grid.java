package org.geomlr.geo.raster;

import org.geomlr.engine.Internal;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.crs.Reprojection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Where a raster's pixels lie. The top-left corner of the pixel at a column and row is at {@code x0 + column *
 * xPerColumn + row * xPerRow}, and likewise for y: GDAL's geotransform, in its order. Easting or longitude is x.
 */
public record Grid(
        int width,
        int height,
        double x0,
        double xPerColumn,
        double xPerRow,
        double y0,
        double yPerColumn,
        double yPerRow,
        @Nullable Crs crs) {
    /** A raster with no georeferencing: x is the column and y the row, as in GDAL. */
    public static Grid plain(int width, int height) {
        return new Grid(width, height, 0, 1, 0, 0, 0, 1, null);
    }

    /** Whether the raster has no georeferencing at all. */
    public boolean isPlain() {
        return equals(plain(width, height));
    }

    /** All pixels, from column and row 0. */
    public Window bounds() {
        return new Window(0, 0, width, height);
    }

    /** The place of a position in the raster; a pixel's centre is at its column and row plus one half. */
    public Coordinate toWorld(double column, double row) {
        return new Coordinate(x0 + column * xPerColumn + row * xPerRow, y0 + column * yPerColumn + row * yPerRow);
    }

    /** The inverse of {@link #toWorld}: the column as x and the row as y. */
    public Coordinate toPixel(double x, double y) {
        double determinant = xPerColumn * yPerRow - xPerRow * yPerColumn;
        return new Coordinate(
                ((x - x0) * yPerRow - (y - y0) * xPerRow) / determinant,
                ((y - y0) * xPerColumn - (x - x0) * yPerColumn) / determinant);
    }

    /** The box around the raster, in its own coordinates. */
    public Envelope extent() {
        Envelope extent = new Envelope(toWorld(0, 0), toWorld(width, height));
        extent.expandToInclude(toWorld(width, 0));
        extent.expandToInclude(toWorld(0, height));
        return extent;
    }

    /** Brings coordinates of another system into this raster's. */
    @Internal
    public Reprojection reprojectionFrom(@Nullable Crs other) {
        return Reprojection.onto(other, crs, extent());
    }

    /**
     * Whether the raster would lie in the same place, to a tenth of a pixel, in another system. Programs describe one system
     * in many ways, so this goes by where the corners fall and not by names.
     */
    @Internal
    public boolean liesAlikeIn(@Nullable Crs other) {
        Reprojection reprojection = Reprojection.onto(crs, other, extent());
        for (int corner = 0; corner < 4 && !reprojection.isIdentity(); corner++) {
            Coordinate pixel = new Coordinate(corner % 2 * (width - 1) + 0.5, corner < 2 ? 0.5 : height - 0.5);
            Coordinate world = toWorld(pixel.x, pixel.y);
            double[] moved = {world.x, world.y};
            reprojection.transform(moved);
            if (!(toPixel(moved[0], moved[1]).distance(pixel) <= 0.1)) {
                return false;
            }
        }
        return true;
    }

    /** The grid of a window, which may reach beyond the raster. */
    @Internal
    public Grid part(Window window) {
        Coordinate corner = toWorld(window.x(), window.y());
        return new Grid(
                window.width(), window.height(), corner.x, xPerColumn, xPerRow, corner.y, yPerColumn, yPerRow, crs);
    }

    /** The same coordinates, declared to be in another system or in none. Nothing is reprojected. */
    public Grid withCrs(@Nullable Crs other) {
        return new Grid(width, height, x0, xPerColumn, xPerRow, y0, yPerColumn, yPerRow, other);
    }
}
