package org.geomlr.engine.filter;

import static org.geomlr.engine.math.Fused.multiplyAdd;

import java.util.Arrays;
import org.geomlr.engine.math.Loops;
import org.geomlr.engine.math.Rows;

/**
 * The recursive edge-aware filter of Gastal and Oliveira (2011): a blur in which neighbours lie a given step apart, so
 * that little crosses a long one. Its cost does not depend on the radius.
 *
 * @param shares how much of its neighbour a pixel takes. Halving the radius squares them, so one exponential serves all
 *     rounds and radii.
 */
public record DomainTransform(Links shares) {
    /** Keeps a share that is squared again and again from the numbers near 0 at which processors are slow. */
    private static final float LEAST_SHARE = 1e-15f;

    /**
     * For {@link #smooth}. Uses up the steps.
     *
     * @param radius the blur's standard deviation, in steps of length 1
     */
    public static DomainTransform over(Links steps, double radius) {
        // The two rounds have four fifths and one fifth of the variance.
        float decay = (float) (-Math.sqrt(2 / 0.8) / radius);
        steps.forEachRow(row -> {
            Rows.affine(row, decay, 0, row, row.length);
            Loops.best().exp(row, row.length);
        });
        return new DomainTransform(steps);
    }

    /** Smooths planes in place, in one round, and stops at nothing but missing pixels. */
    public static void blur(float[][][] planes, boolean[][] valid, double radius) {
        float[] even = new float[valid[0].length];
        Arrays.fill(even, (float) StrictMath.exp(-Math.sqrt(2) / radius));
        new DomainTransform(Links.even(even, valid)).sweep(planes, 0);
    }

    /**
     * Smooths planes in place, in two rounds, of which the second removes the streaks of the first.
     *
     * @param halvings how often the radius is halved first
     */
    public void smooth(float[][][] planes, int halvings) {
        sweep(planes, halvings);
        sweep(planes, halvings + 1);
    }

    /** Each row is filtered along itself and then joined to the row above, while it is still in the cache. */
    private void sweep(float[][][] planes, int halvings) {
        int height = shares.right().length;
        float[] room = new float[shares.right()[0].length];
        for (int y = 0; y < height; y++) {
            alongRow(planes, y, squared(shares.right()[y], halvings, room));
            if (y > 0) {
                acrossRows(planes, y, y - 1, squared(shares.down()[y - 1], halvings, room));
            }
        }
        for (int y = height - 2; y >= 0; y--) {
            acrossRows(planes, y, y + 1, squared(shares.down()[y], halvings, room));
        }
    }

    private static float[] squared(float[] shares, int times, float[] room) {
        for (int i = 0; i < times; i++) {
            Rows.square(i == 0 ? shares : room, LEAST_SHARE, room, room.length);
        }
        return times == 0 ? shares : room;
    }

    private static void acrossRows(float[][][] planes, int row, int previous, float[] shares) {
        for (float[][] plane : planes) {
            Rows.blend(plane[row], plane[previous], shares, shares.length);
        }
    }

    /** A pixel waits for the one before it, so four planes go together to keep the processor busy. */
    private static void alongRow(float[][][] planes, int y, float[] shares) {
        int last = planes.length - 1;
        for (int p = 0; p <= last; p += 4) {
            // A plane may be repeated: each step reads all four before it writes any.
            float[] b = planes[Math.min(p + 1, last)][y];
            float[] c = planes[Math.min(p + 2, last)][y];
            float[] d = planes[Math.min(p + 3, last)][y];
            rightwards(planes[p][y], b, c, d, shares);
            leftwards(planes[p][y], b, c, d, shares);
        }
    }

    private static void rightwards(float[] a, float[] b, float[] c, float[] d, float[] shares) {
        float lastA = a[0];
        float lastB = b[0];
        float lastC = c[0];
        float lastD = d[0];
        for (int x = 1; x < shares.length; x++) {
            float share = shares[x - 1];
            float own = 1 - share;
            lastA = multiplyAdd(share, lastA, own * a[x]);
            lastB = multiplyAdd(share, lastB, own * b[x]);
            lastC = multiplyAdd(share, lastC, own * c[x]);
            lastD = multiplyAdd(share, lastD, own * d[x]);
            a[x] = lastA;
            b[x] = lastB;
            c[x] = lastC;
            d[x] = lastD;
        }
    }

    private static void leftwards(float[] a, float[] b, float[] c, float[] d, float[] shares) {
        int end = shares.length - 1;
        float lastA = a[end];
        float lastB = b[end];
        float lastC = c[end];
        float lastD = d[end];
        for (int x = end - 1; x >= 0; x--) {
            float share = shares[x];
            float own = 1 - share;
            lastA = multiplyAdd(share, lastA, own * a[x]);
            lastB = multiplyAdd(share, lastB, own * b[x]);
            lastC = multiplyAdd(share, lastC, own * c[x]);
            lastD = multiplyAdd(share, lastD, own * d[x]);
            a[x] = lastA;
            b[x] = lastB;
            c[x] = lastC;
            d[x] = lastD;
        }
    }
}
