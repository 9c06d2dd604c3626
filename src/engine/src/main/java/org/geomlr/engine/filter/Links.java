package org.geomlr.engine.filter;

import java.util.Arrays;
import java.util.function.Consumer;
import org.geomlr.engine.math.PlanePool;
import org.geomlr.engine.math.Rows;

/**
 * A value for each pair of neighbours in a window, by row and column.
 *
 * @param right between a pixel and the one to its right
 * @param down between a pixel and the one below it
 */
public record Links(float[][] right, float[][] down) {
    /** A length that nothing crosses. */
    public static final float WALL = 1e9f;

    /** The Euclidean distances between neighbours over some planes; 0 where either is missing or outside. */
    public static Links distances(float[][][] planes, boolean[][] valid, PlanePool pool) {
        int height = valid.length;
        int width = valid[0].length;
        Links links = new Links(pool.plane(), pool.plane());
        float[] shifted = new float[width];
        for (int y = 0; y < height; y++) {
            Arrays.fill(links.right[y], 0);
            Arrays.fill(links.down[y], 0);
            for (float[][] plane : planes) {
                System.arraycopy(plane[y], 1, shifted, 0, width - 1);
                Rows.addSquaredDifferences(links.right[y], plane[y], shifted, width - 1);
                Rows.addSquaredDifferences(links.down[y], plane[y], plane[Math.min(y + 1, height - 1)], width);
            }
            Rows.sqrt(links.right[y], width);
            Rows.sqrt(links.down[y], width);
        }
        links.setAroundMissing(valid, 0);
        return links;
    }

    /** The same values in every row, and 0 around missing pixels. Rows that are far from those share one array. */
    public static Links even(float[] values, boolean[][] valid) {
        int height = valid.length;
        boolean[] complete = complete(values.length);
        Links links = new Links(new float[height][], new float[height][]);
        for (int y = 0; y < height; y++) {
            boolean shared =
                    Arrays.equals(valid[y], complete) && Arrays.equals(valid[Math.min(y + 1, height - 1)], complete);
            links.right[y] = shared ? values : values.clone();
            links.down[y] = shared ? values : values.clone();
        }
        links.setAroundMissing(valid, 0);
        return links;
    }

    public void forEachRow(Consumer<float[]> action) {
        Arrays.stream(right).forEach(action);
        Arrays.stream(down).forEach(action);
    }

    /** Gives one value to every link of a missing pixel. */
    public void setAroundMissing(boolean[][] valid, float value) {
        boolean[] complete = complete(valid[0].length);
        for (int y = 0; y < valid.length; y++) {
            boolean[] row = valid[y];
            for (int x = Arrays.mismatch(row, complete); x >= 0 && x < row.length; x++) {
                if (!row[x]) {
                    right[y][x] = value;
                    right[y][Math.max(x - 1, 0)] = value;
                    down[y][x] = value;
                    down[Math.max(y - 1, 0)][x] = value;
                }
            }
        }
    }

    private static boolean[] complete(int width) {
        boolean[] row = new boolean[width];
        Arrays.fill(row, true);
        return row;
    }

    /** Each link averaged with the two parallel to it: an edge runs on, and noise does not. */
    public Links averagedAlongEdges(PlanePool pool) {
        int height = right.length;
        int width = right[0].length;
        Links mean = new Links(pool.plane(), pool.plane());
        float[] shifted = new float[width];
        for (int y = 0; y < height; y++) {
            average(right[y], right[Math.max(y - 1, 0)], right[Math.min(y + 1, height - 1)], mean.right[y]);
            System.arraycopy(down[y], 0, mean.down[y], 1, width - 1);
            mean.down[y][0] = down[y][0];
            System.arraycopy(down[y], 1, shifted, 0, width - 1);
            shifted[width - 1] = down[y][width - 1];
            average(down[y], mean.down[y], shifted, mean.down[y]);
        }
        return mean;
    }

    private static void average(float[] a, float[] b, float[] c, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = (a[x] + b[x] + c[x]) * (1f / 3);
        }
    }
}
