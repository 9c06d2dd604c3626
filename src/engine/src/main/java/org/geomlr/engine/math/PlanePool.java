package org.geomlr.engine.math;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;

/**
 * Hands out planes of one size. Those of a borrowed pool serve the next tile again, so that the collector need not copy
 * them and the system need not find fresh memory. For one thread.
 */
public final class PlanePool implements AutoCloseable {
    /** Soft, so that an idle server gives the memory up when it is needed. */
    private static final Deque<SoftReference<List<float[]>>> IDLE = new ConcurrentLinkedDeque<>();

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

    /** A pool that reuses the rows of the last one to be closed, if they have this width. */
    public static PlanePool borrow(int height, int width) {
        SoftReference<List<float[]>> idle = IDLE.pollFirst();
        List<float[]> rows = idle == null ? null : idle.get();
        return rows == null || rows.isEmpty() || rows.get(0).length != width
                ? new PlanePool(height, width)
                : new PlanePool(height, width, rows);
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
        IDLE.addFirst(new SoftReference<>(rows));
    }
}
