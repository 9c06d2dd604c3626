package org.geomlr.geo.rasterize;

import org.geomlr.engine.image.Window;
import org.geomlr.geo.raster.Grid;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;

/**
 * The pixels that a geometry takes. A polygon takes those whose centres it holds, or else the one under an interior
 * point; a line those that it crosses; a point the one under it.
 *
 * @param shape in pixel coordinates
 * @param repaired whether the geometry was not valid
 * @param speck whether it is a polygon that holds no pixel's centre
 */
record Footprint(Geometry shape, boolean repaired, boolean speck) {
    /** Takes a run of pixels in one row, up to but not including {@code toColumn}. Runs may overlap. */
    interface Runs {
        void accept(int row, int fromColumn, int toColumn);
    }

    /** From a geometry in the grid's coordinate system. */
    static Footprint of(Geometry geometry, Grid grid) {
        Geometry shape = geometry.copy();
        shape.apply(new ToPixels(grid));
        if (shape.getDimension() < 2
                || !shape.getEnvelopeInternal().intersects(new Envelope(0, grid.width(), 0, grid.height()))) {
            return new Footprint(shape, false, false);
        }
        boolean broken = !shape.isValid();
        if (broken) {
            GeometryFixer fixer = new GeometryFixer(shape);
            fixer.setKeepCollapsed(true);
            shape = fixer.getResult();
        }
        Footprint footprint = new Footprint(shape, broken, false);
        return shape.isEmpty() || footprint.touches(grid.bounds())
                ? footprint
                : new Footprint(shape.getInteriorPoint(), broken, true);
    }

    boolean touches(Window window) {
        boolean[] found = {false};
        forEachRun(window, (row, from, to) -> found[0] = true);
        return found[0];
    }

    void forEachRun(Window window, Runs runs) {
        visit(shape, window, (row, from, to) -> {
            if (row >= window.y()
                    && row < window.bottom()
                    && Math.max(from, window.x()) < Math.min(to, window.right())) {
                runs.accept(row, Math.max(from, window.x()), Math.min(to, window.right()));
            }
        });
    }

    private static void visit(Geometry part, Window window, Runs runs) {
        if (part.isEmpty()) {
            return;
        }
        if (part instanceof Polygon polygon) {
            fill(polygon, window, runs);
        } else if (part instanceof GeometryCollection) {
            for (int i = 0; i < part.getNumGeometries(); i++) {
                visit(part.getGeometryN(i), window, runs);
            }
        } else {
            Coordinate[] points = part.getCoordinates();
            for (int i = 0; i < Math.max(1, points.length - 1); i++) {
                trace(points[i], points[Math.min(i + 1, points.length - 1)], window, runs);
            }
        }
    }

    /** Scan lines through the pixel centres, inside by the even-odd rule. */
    private static void fill(Polygon polygon, Window window, Runs runs) {
        java.util.stream.LongStream.Builder crossings = java.util.stream.LongStream.builder();
        for (int r = -1; r < polygon.getNumInteriorRing(); r++) {
            Coordinate[] ring = (r < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(r)).getCoordinates();
            for (int i = 1; i < ring.length; i++) {
                Coordinate top = ring[i - 1].y < ring[i].y ? ring[i - 1] : ring[i];
                Coordinate bottom = ring[i - 1].y < ring[i].y ? ring[i] : ring[i - 1];
                int end = clamp(Math.ceil(bottom.y - 0.5), window.y(), window.bottom());
                for (int row = clamp(Math.ceil(top.y - 0.5), window.y(), window.bottom()); row < end; row++) {
                    crossings.add((long) row << 32
                            | clamp(Math.floor(xAt(top, bottom, row + 0.5) + 0.5), window.x(), window.right()));
                }
            }
        }
        long[] sorted = crossings.build().sorted().toArray();
        for (int i = 0; i + 1 < sorted.length; i += 2) {
            runs.accept((int) (sorted[i] >> 32), (int) sorted[i], (int) sorted[i + 1]);
        }
    }

    private static void trace(Coordinate a, Coordinate b, Window window, Runs runs) {
        Coordinate top = a.y < b.y ? a : b;
        Coordinate bottom = a.y < b.y ? b : a;
        int end = clamp(Math.floor(bottom.y) + 1, window.y(), window.bottom());
        for (int row = clamp(Math.floor(top.y), window.y(), window.bottom()); row < end; row++) {
            double enters = row <= top.y ? top.x : xAt(top, bottom, row);
            double leaves = row + 1 >= bottom.y ? bottom.x : xAt(top, bottom, row + 1);
            runs.accept(
                    row,
                    clamp(Math.floor(Math.min(enters, leaves)), window.x(), window.right()),
                    clamp(Math.floor(Math.max(enters, leaves)) + 1, window.x(), window.right()));
        }
    }

    private static double xAt(Coordinate top, Coordinate bottom, double y) {
        return top.x + (y - top.y) * (bottom.x - top.x) / (bottom.y - top.y);
    }

    private static int clamp(double value, int min, int max) {
        return Math.max(min, Math.min(max, (int) value));
    }

    /** Rounds to a millionth of a pixel, so that a place on a pixel's edge falls to the same side from any format. */
    private record ToPixels(Grid grid) implements CoordinateSequenceFilter {
        private static final double STEPS = 1 << 20;

        @Override
        public void filter(CoordinateSequence sequence, int i) {
            Coordinate pixel = grid.toPixel(sequence.getX(i), sequence.getY(i));
            sequence.setOrdinate(i, 0, Math.rint(pixel.x * STEPS) / STEPS);
            sequence.setOrdinate(i, 1, Math.rint(pixel.y * STEPS) / STEPS);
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
