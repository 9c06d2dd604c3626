package org.geomlr.engine.views;

import java.util.Arrays;
import org.geomlr.engine.filter.HalfGrid;
import org.geomlr.engine.math.Fused;
import org.geomlr.engine.math.PlanePool;
import org.geomlr.engine.math.Rows;

/** Averages rows of denoised components over the cells of a half grid, and with them how rough they are. */
final class CellMeans {
    private final HalfGrid grid;
    private final int roughComponents;
    private final float[][][] components;
    private final float[][][] roughness;
    private final boolean[][] valid;

    /** The rows of components take turns, as do those that hold 1 for a valid pixel and 0 for another. */
    private final float[][][] rows;

    private final float[][] masks;
    private final float[][] roughRows;
    private final float[] shifted;
    private final float[] ones;
    private final float[] shares;

    /** @param roughComponents how many leading components the roughness is taken in; 0 if it is not wanted */
    CellMeans(HalfGrid grid, int size, int roughComponents, PlanePool pool) {
        int width = grid.window().width();
        this.grid = grid;
        this.roughComponents = Math.min(size, roughComponents);
        components = pool.planes(size);
        roughness = pool.planes(roughComponents > 0 ? 2 : 0);
        valid = new boolean[grid.height()][grid.width()];
        rows = new float[2][size][width];
        masks = new float[2][width];
        roughRows = new float[4][width];
        shifted = new float[width];
        ones = new float[grid.width()];
        Arrays.fill(ones, 1);
        shares = new float[grid.width()];
    }

    HalfGrid grid() {
        return grid;
    }

    float[][][] components() {
        return components;
    }

    /** Two planes: the sum of a cell's gradients, and how many of its pixels have one. */
    float[][][] roughness() {
        return roughness;
    }

    /** The cells that have a valid pixel. */
    boolean[][] valid() {
        return valid;
    }

    /** Where a row's components go before {@link #add}. */
    float[][] row(int y) {
        return rows[y & 1];
    }

    void add(int y, boolean[] validPixels) {
        float[] mask = masks[y & 1];
        for (int x = 0; x < mask.length; x++) {
            mask[x] = validPixels[x] ? 1 : 0;
        }
        gradient(y & 1);
        if ((y & 1) == 1) {
            average(y / 2);
        } else if (y + 1 == grid.window().height()) {
            Arrays.fill(masks[1], 0);
            gradient(1);
            average(y / 2);
        }
    }

    /** To the left and upwards, where both those neighbours are valid. */
    private void gradient(int turn) {
        if (roughComponents == 0) {
            return;
        }
        int width = shifted.length;
        float[] gradient = roughRows[2 * turn];
        float[] known = roughRows[2 * turn + 1];
        Arrays.fill(gradient, 0);
        for (int c = 0; c < roughComponents; c++) {
            System.arraycopy(rows[turn][c], 0, shifted, 1, width - 1);
            addSquaredGradient(gradient, rows[turn][c], shifted, rows[1 - turn][c]);
        }
        Rows.sqrt(gradient, width);
        known[0] = 0;
        System.arraycopy(masks[turn], 0, known, 1, width - 1);
        Rows.multiply(known, masks[0], width);
        Rows.multiply(known, masks[1], width);
        Rows.multiply(gradient, known, width);
    }

    private static void addSquaredGradient(float[] sums, float[] row, float[] left, float[] above) {
        for (int x = 0; x < sums.length; x++) {
            float across = row[x] - left[x];
            float down = row[x] - above[x];
            sums[x] = Fused.multiplyAdd(down, down, Fused.multiplyAdd(across, across, sums[x]));
        }
    }

    private void average(int row) {
        sum(masks[0], masks[1], ones, shares);
        for (int i = 0; i < shares.length; i++) {
            valid[row][i] = shares[i] > 0;
            shares[i] = shares[i] > 0 ? 1 / shares[i] : 0;
        }
        for (int c = 0; c < components.length; c++) {
            sum(rows[0][c], rows[1][c], shares, components[c][row]);
        }
        for (int p = 0; p < roughness.length; p++) {
            sum(roughRows[p], roughRows[p + 2], ones, roughness[p][row]);
        }
    }

    private void sum(float[] upper, float[] lower, float[] factors, float[] cells) {
        Rows.weightedSum(upper, masks[0], lower, masks[1], shifted);
        HalfGrid.sumPairs(shifted, factors, cells);
    }
}
