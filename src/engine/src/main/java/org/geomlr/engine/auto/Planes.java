package org.geomlr.engine.auto;

import java.util.Arrays;
import org.geomlr.engine.math.FloatMatrices;

/** Values over a window, by plane, row and column. */
final class Planes {
    private Planes() {}

    /** One row of each plane, shared and not copied. */
    static float[][] row(float[][][] planes, int y) {
        float[][] row = new float[planes.length][];
        for (int p = 0; p < planes.length; p++) {
            row[p] = planes[p][y];
        }
        return row;
    }

    static float[][][] copy(float[][][] planes) {
        return Arrays.stream(planes).map(FloatMatrices::copy).toArray(float[][][]::new);
    }
}
