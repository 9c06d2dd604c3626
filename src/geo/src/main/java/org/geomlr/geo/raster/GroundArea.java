package org.geomlr.geo.raster;

import java.util.Arrays;
import java.util.Optional;
import org.geomlr.engine.Internal;
import org.geomlr.geo.crs.Surface;
import org.locationtech.jts.geom.Coordinate;

/**
 * The true area of a raster's pixels, on the ellipsoid. Where the projection keeps areas within 1 % all over the raster, as
 * UTM and national grids do, every pixel has its nominal area, so that figures agree with other programs'.
 */
@Internal
public final class GroundArea {
    private static final double TOLERANCE = 0.01;

    /** Pixels along each side that are measured to judge the distortion, and to interpolate between. */
    private static final int PROBES = 9;

    private static final int NODES = 129;

    private final Grid grid;
    private final int columns;
    private final int rows;

    /** The areas of pixels that are spread evenly from the first column and row to the last. */
    private final double[] areas;

    private GroundArea(Grid grid, int columns, int rows, double[] areas) {
        this.grid = grid;
        this.columns = columns;
        this.rows = rows;
        this.areas = areas;
    }

    /** Nothing if the raster has no system, a local or unreadable one, or degrees that are not on the earth. */
    public static Optional<GroundArea> of(Grid grid) {
        return Optional.ofNullable(grid.crs())
                .flatMap(Surface::of)
                .flatMap(surface ->
                        surface.isGeographic() ? inDegrees(grid, surface) : Optional.of(projected(grid, surface)));
    }

    /** Whether all pixels have the same area. */
    public boolean isUniform() {
        return areas.length == 1;
    }

    /** The area of a pixel in square metres. Outside the raster, that of the nearest pixel. */
    public double pixel(int column, int row) {
        if (isUniform()) {
            return areas[0];
        }
        double x = node(column, grid.width(), columns);
        double y = node(row, grid.height(), rows);
        double upper = along((int) y, x);
        return upper + (y - (int) y) * (along(Math.min((int) y + 1, rows - 1), x) - upper);
    }

    private double along(int row, double x) {
        double left = areas[row * columns + (int) x];
        return left + (x - (int) x) * (areas[row * columns + Math.min((int) x + 1, columns - 1)] - left);
    }

    private static double node(int pixel, int pixels, int nodes) {
        return nodes == 1 ? 0 : Math.max(0, Math.min(pixel, pixels - 1)) * (nodes - 1.0) / (pixels - 1);
    }

    /** Unless the grid is rotated, each row is measured exactly. */
    private static Optional<GroundArea> inDegrees(Grid grid, Surface surface) {
        GroundArea area = grid.yPerColumn() == 0
                ? measure(grid, surface, 1, grid.height())
                : measure(grid, surface, NODES, NODES);
        return Arrays.stream(area.areas).allMatch(Double::isFinite) ? Optional.of(area) : Optional.empty();
    }

    private static GroundArea projected(Grid grid, Surface surface) {
        double nominal = Math.abs(grid.xPerColumn() * grid.yPerRow() - grid.xPerRow() * grid.yPerColumn())
                * surface.metresPerUnit()
                * surface.metresPerUnit();
        if (Arrays.stream(measure(grid, surface, PROBES, PROBES).areas)
                .noneMatch(area -> Math.abs(area / nominal - 1) > TOLERANCE)) {
            return new GroundArea(grid, 1, 1, new double[] {nominal});
        }
        GroundArea area = measure(grid, surface, NODES, NODES);
        // The corners of a world map lie off the earth.
        Arrays.setAll(area.areas, i -> Double.isFinite(area.areas[i]) ? area.areas[i] : nominal);
        return area;
    }

    private static GroundArea measure(Grid grid, Surface surface, int mostColumns, int mostRows) {
        int columns = Math.min(mostColumns, grid.width());
        int rows = Math.min(mostRows, grid.height());
        double columnStep = (grid.width() - 1.0) / Math.max(1, columns - 1);
        double rowStep = (grid.height() - 1.0) / Math.max(1, rows - 1);
        double[] areas = new double[columns * rows];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                areas[row * columns + column] = surface.area(corners(grid, column * columnStep, row * rowStep));
            }
        }
        return new GroundArea(grid, columns, rows, areas);
    }

    /** The places of a pixel's corners, in their order round it. */
    private static double[][] corners(Grid grid, double column, double row) {
        double[][] corners = new double[4][];
        for (int i = 0; i < corners.length; i++) {
            Coordinate world = grid.toWorld(column + (i == 1 || i == 2 ? 1 : 0), row + (i < 2 ? 0 : 1));
            corners[i] = new double[] {world.x, world.y};
        }
        return corners;
    }
}
