package org.geomlr.engine.filter;

import java.util.Arrays;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.math.Fused;
import org.geomlr.engine.math.PlanePool;

/**
 * Cells of two by two pixels, on which what changes slowly costs a quarter. They start at the image's even columns and
 * rows, so that tiles which overlap have the same cells.
 *
 * @param window the pixels, from an even column and row
 */
public record HalfGrid(Window window) {
    /** Of the two nearest cells along a row or column, the share of a pixel's own. */
    private static final float OWN = 0.75f;

    /** The cells of a window and a margin, as far as the bounds allow. */
    public static HalfGrid around(Window window, int margin, Window bounds) {
        int left = (window.x() - margin) & ~1;
        int top = (window.y() - margin) & ~1;
        int width = (window.right() + margin - left + 1) & ~1;
        int height = (window.bottom() + margin - top + 1) & ~1;
        return new HalfGrid(new Window(left, top, width, height).intersect(bounds));
    }

    public int width() {
        return (window.width() + 1) / 2;
    }

    public int height() {
        return (window.height() + 1) / 2;
    }

    public PlanePool freshPlanes() {
        return new PlanePool(height(), width());
    }

    /** Sums each cell's two columns, and multiplies that by its factor. */
    public static void sumPairs(float[] pixels, float[] factors, float[] cells) {
        int whole = pixels.length / 2;
        for (int i = 0; i < whole; i++) {
            cells[i] = (pixels[2 * i] + pixels[2 * i + 1]) * factors[i];
        }
        if (whole < cells.length) {
            cells[whole] = pixels[2 * whole] * factors[whole];
        }
    }

    /** Takes each cell's first column. */
    public static void takeFirsts(float[] pixels, float[] cells) {
        for (int i = 0; i < cells.length; i++) {
            cells[i] = pixels[2 * i];
        }
    }

    /** The row of cells, beside its own, that a row of the window's pixels is nearest to. */
    public int otherRow(int y) {
        return other(y, height());
    }

    private static int other(int pixel, int cells) {
        return Math.max(0, Math.min(cells - 1, pixel / 2 + 2 * (pixel & 1) - 1));
    }

    /** Interpolates a row of cells linearly along itself. */
    public static void widen(float[] cells, float[] pixels) {
        int last = cells.length - 1;
        pixels[0] = cells[0];
        pixels[pixels.length - 1] = cells[last];
        for (int i = 0; i < last; i++) {
            float part = (1 - OWN) * (cells[i + 1] - cells[i]);
            pixels[2 * i + 1] = cells[i] + part;
            pixels[2 * i + 2] = cells[i + 1] - part;
        }
    }

    /** Interpolates between the widened rows of a pixel's own cells and the other ones, and multiplies a row by that. */
    public static void multiplyBetween(float[] own, float[] other, float[] row) {
        for (int x = 0; x < row.length; x++) {
            row[x] *= Fused.multiplyAdd(OWN, own[x], (1 - OWN) * other[x]);
        }
    }

    /** Interpolates planes at some columns of one of the window's rows, from the valid cells. One row a plane. */
    public float[][] at(float[][][] planes, boolean[][] valid, int[] columns, int y) {
        float[][] values = new float[planes.length][columns.length];
        float[] total = new float[columns.length];
        Arrays.fill(total, Float.MIN_NORMAL);
        int[] cells = new int[columns.length];
        float[] weights = new float[columns.length];
        for (int corner = 0; corner < 4; corner++) {
            int row = corner < 2 ? y / 2 : otherRow(y);
            float share = (corner < 2 ? OWN : 1 - OWN) * (corner % 2 == 0 ? OWN : 1 - OWN);
            for (int i = 0; i < cells.length; i++) {
                cells[i] = corner % 2 == 0 ? columns[i] / 2 : other(columns[i], width());
                weights[i] = valid[row][cells[i]] ? share : 0;
                total[i] += weights[i];
            }
            for (int p = 0; p < planes.length; p++) {
                gather(planes[p][row], cells, weights, values[p]);
            }
        }
        for (float[] row : values) {
            for (int i = 0; i < row.length; i++) {
                row[i] /= total[i];
            }
        }
        return values;
    }

    private static void gather(float[] row, int[] cells, float[] weights, float[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += weights[i] * row[cells[i]];
        }
    }
}
