package org.geomlr.geo.compose;

import java.util.Arrays;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterView;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Reads a raster on any other grid. Places are exact at the corners of fixed cells and interpolated within them, so a
 * pixel's value does not depend on the window in which it is read.
 */
final class Warp implements RasterView.Values {
    /** The most values that one cell reads. */
    private static final int CELL_VALUES = 1 << 21;

    private static final int MAX_CELL = 64;

    /** Between coordinate systems a cell is smaller, so that its sides stay straight. */
    private static final int MAX_BENT_CELL = 32;

    private static final int MAX_SAMPLES = 256;

    /** Keeps a place that lies exactly between two pixels from falling to either side by rounding. */
    private static final double NUDGE = 1e-6;

    private final RasterSource raster;
    private final Registration places;
    private final boolean bilinear;
    private final int across;
    private final int down;
    private final int side;

    /**
     * @param raster with NaN for all that is missing
     * @param places from the grid to the raster
     * @param steps the raster's pixels in one of the grid's, across and down
     */
    Warp(RasterSource raster, Registration places, Resampling method, double[] steps) {
        this.raster = raster;
        this.places = places;
        this.bilinear = method == Resampling.BILINEAR;
        this.across = method == Resampling.AVERAGE ? samples(steps[0]) : 1;
        this.down = method == Resampling.AVERAGE ? samples(steps[1]) : 1;
        double fitting = Math.sqrt(CELL_VALUES / (double) raster.bands().size()) / Math.max(steps[0], steps[1]);
        this.side = Math.max(1, Math.min(places.isSameSystem() ? MAX_CELL : MAX_BENT_CELL, (int) fitting));
    }

    private static int samples(double step) {
        return (int) Math.max(1, Math.min(MAX_SAMPLES, Math.ceil(step - 0.001)));
    }

    @Override
    public float[][] read(Window window, int[] bands) {
        float[][] planes = RasterView.blank(window, bands.length);
        for (int top = window.y() / side * side; top < window.bottom(); top += side) {
            for (int left = window.x() / side * side; left < window.right(); left += side) {
                new Cell(new Window(left, top, side, side), window).read(bands, planes);
            }
        }
        return planes;
    }

    private final class Cell {
        private final Window cell;
        private final Window window;
        private final Window part;
        private final Coordinate[] corners = new Coordinate[4];

        /** Where the samples of one row lie in the raster. */
        private final double[] xs;

        private final double[] ys;

        Cell(Window cell, Window window) {
            this.cell = cell;
            this.window = window;
            this.part = cell.intersect(window);
            Arrays.setAll(
                    corners, i -> places.at(i % 2 == 0 ? cell.x() : cell.right(), i < 2 ? cell.y() : cell.bottom()));
            this.xs = new double[part.width() * across];
            this.ys = new double[xs.length];
        }

        void read(int[] bands, float[][] planes) {
            Window own = source();
            if (own.isEmpty()) {
                return;
            }
            float[][] stored = raster.read(own, bands);
            int[][] indices = new int[down][xs.length];
            for (int y = part.y(); y < part.bottom(); y++) {
                for (int j = 0; j < down; j++) {
                    locate(y + (j + 0.5) / down, own, indices[j]);
                }
                int to = window.index(part.x(), y);
                for (int b = 0; b < bands.length; b++) {
                    if (bilinear) {
                        interpolate(stored[b], own, indices[0], planes[b], to);
                    } else {
                        average(stored[b], indices, planes[b], to);
                    }
                }
            }
        }

        /** The raster's pixels under the cell, and their neighbours. */
        private Window source() {
            Envelope box = new Envelope();
            for (Coordinate corner : corners) {
                if (Double.isNaN(corner.x + corner.y)) {
                    return new Window(0, 0, 0, 0);
                }
                box.expandToInclude(corner);
            }
            box.expandBy(bilinear ? 1 : 0);
            box = box.intersection(
                    new Envelope(0, raster.grid().width(), 0, raster.grid().height()));
            int left = (int) (box.getMinX() + NUDGE / 2);
            int top = (int) (box.getMinY() + NUDGE / 2);
            return box.isNull()
                    ? new Window(0, 0, 0, 0)
                    : new Window(
                            left, top, (int) Math.ceil(box.getMaxX()) - left, (int) Math.ceil(box.getMaxY()) - top);
        }

        /** Finds the index of the pixel under each sample of a row, or -1. */
        private void locate(double row, Window own, int[] indices) {
            double v = (row - cell.y()) / side;
            double x0 = corners[0].x + v * (corners[2].x - corners[0].x);
            double y0 = corners[0].y + v * (corners[2].y - corners[0].y);
            double dx = (corners[1].x + v * (corners[3].x - corners[1].x) - x0) / (side * across);
            double dy = (corners[1].y + v * (corners[3].y - corners[1].y) - y0) / (side * across);
            double first = (part.x() - cell.x()) * across + 0.5;
            for (int i = 0; i < indices.length; i++) {
                xs[i] = x0 + (first + i) * dx + NUDGE;
                ys[i] = y0 + (first + i) * dy + NUDGE;
                boolean inside = xs[i] >= own.x() && xs[i] < own.right() && ys[i] >= own.y() && ys[i] < own.bottom();
                indices[i] = inside ? own.index((int) xs[i], (int) ys[i]) : -1;
            }
        }

        /** The mean of a pixel's samples, if at least half of them have a value. */
        private void average(float[] stored, int[][] indices, float[] plane, int to) {
            for (int x = 0; x < part.width(); x++) {
                double sum = 0;
                int count = 0;
                for (int[] row : indices) {
                    for (int i = x * across; i < (x + 1) * across; i++) {
                        if (row[i] >= 0 && !Float.isNaN(stored[row[i]])) {
                            sum += stored[row[i]];
                            count++;
                        }
                    }
                }
                plane[to + x] = 2 * count >= across * down ? (float) (sum / count) : Float.NaN;
            }
        }

        /** Weighs those of the four nearest pixels that have a value, if the nearest has one. */
        private void interpolate(float[] stored, Window own, int[] nearest, float[] plane, int to) {
            for (int i = 0; i < nearest.length; i++) {
                if (nearest[i] < 0 || Float.isNaN(stored[nearest[i]])) {
                    continue;
                }
                int left = (int) Math.floor(xs[i] - 0.5);
                int top = (int) Math.floor(ys[i] - 0.5);
                double sum = 0;
                double weights = 0;
                for (int y = top; y <= top + 1; y++) {
                    for (int x = left; x <= left + 1; x++) {
                        if (own.contains(x, y) && !Float.isNaN(stored[own.index(x, y)])) {
                            double weight = (1 - Math.abs(xs[i] - 0.5 - x)) * (1 - Math.abs(ys[i] - 0.5 - y));
                            sum += weight * stored[own.index(x, y)];
                            weights += weight;
                        }
                    }
                }
                plane[to + i] = (float) (sum / weights);
            }
        }
    }
}
