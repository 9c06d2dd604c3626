package org.geomlr.engine.math;

import java.util.Arrays;

/** Values over a window, by plane, row and column. */
public final class Planes {
    private Planes() {}

    /** One row of each plane, shared and not copied. */
    public static float[][] row(float[][][] planes, int y) {
        float[][] row = new float[planes.length][];
        for (int p = 0; p < planes.length; p++) {
            row[p] = planes[p][y];
        }
        return row;
    }

    public static float[][][] copy(float[][][] planes) {
        return Arrays.stream(planes).map(FloatMatrices::copy).toArray(float[][][]::new);
    }

    /** The first planes, shared and not copied. */
    public static float[][][] leading(float[][][] planes, int most) {
        return Arrays.copyOf(planes, Math.min(most, planes.length));
    }
}
