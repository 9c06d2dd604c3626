package org.geomlr.engine.math;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Hands out planes of one size. Those of a borrowed pool serve the next tile again, so that the collector need not copy
 * them and the system need not find fresh memory. For one thread.
 */
public final class PlanePool implements AutoCloseable {
    /** Soft, so that an idle server gives the memory up when it is needed. */
    private static final Deque<SoftReference<List<float[]>>> IDLE = new ArrayDeque<>();

    /** Tiles at an image's edges have other sizes, so each thread goes through a few. */
    private static final int MAX_IDLE = 6 * Runtime.getRuntime().availableProcessors();

    private final int height;
    private final int width;
    private final List<float[]> rows;
    private int taken;

    /** A pool of fresh planes, which need not be closed. */
    public PlanePool(int height, int width) {
        this(height, width, new ArrayList<>());
    }

    private PlanePool(int height, int width, List<float[]> rows) {
        this.height = height;
        this.width = width;
        this.rows = rows;
    }

    /** A pool that reuses idle rows of this width, if there are any. */
    public static PlanePool borrow(int height, int width) {
        synchronized (IDLE) {
            for (var idle = IDLE.iterator(); idle.hasNext(); ) {
                List<float[]> rows = idle.next().get();
                if (rows != null && rows.get(0).length == width) {
                    idle.remove();
                    return new PlanePool(height, width, rows);
                }
            }
        }
        return new PlanePool(height, width);
    }

    /** Takes rows of one length that nothing will use again, for the next pool of that width. */
    public static void recycle(List<float[]> rows) {
        synchronized (IDLE) {
            if (!rows.isEmpty()) {
                IDLE.addFirst(new SoftReference<>(new ArrayList<>(rows)));
            }
            if (IDLE.size() > MAX_IDLE) {
                IDLE.removeLast();
            }
        }
    }

    /** By row and column, and holding anything. */
    public float[][] plane() {
        float[][] plane = new float[height][];
        for (int y = 0; y < height; y++) {
            if (taken == rows.size()) {
                rows.add(new float[width]);
            }
            plane[y] = rows.get(taken++);
        }
        return plane;
    }

    /** By plane, row and column, and holding anything. */
    public float[][][] planes(int count) {
        float[][][] planes = new float[count][][];
        Arrays.setAll(planes, unused -> plane());
        return planes;
    }

    public float[][][] copy(float[][][] planes) {
        float[][][] copies = planes(planes.length);
        for (int p = 0; p < planes.length; p++) {
            for (int y = 0; y < height; y++) {
                System.arraycopy(planes[p][y], 0, copies[p][y], 0, width);
            }
        }
        return copies;
    }

    /** No plane of the pool may be used after this. */
    @Override
    public void close() {
        recycle(rows);
    }
}
