package org.geomlr.engine.spatial;

import java.util.Arrays;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.math.Rows;

/** The classes of a tile's pixels, by their probabilities alone. */
final class LikeliestClasses {
    private static final int RUN = 1024;
    private static final float HUGE = 0x1p100f;

    private LikeliestClasses() {}

    /** The likeliest class of each pixel, the first of equals; -1 where the pixel is missing. */
    static short[] likeliest(Tile probabilities) {
        float[][] planes = probabilities.planes();
        boolean[] valid = probabilities.valid();
        short[] labels = new short[valid.length];
        float[][] runs = new float[planes.length][RUN];
        float[] top = new float[RUN];
        float[] first = new float[RUN];
        for (int start = 0; start < labels.length; start += RUN) {
            int count = Math.min(RUN, labels.length - start);
            Arrays.fill(top, Float.NEGATIVE_INFINITY);
            for (int k = 0; k < planes.length; k++) {
                System.arraycopy(planes[k], start, runs[k], 0, count);
                Rows.raise(top, runs[k], count);
            }
            Arrays.fill(first, planes.length - 1);
            for (int k = 0; k < planes.length - 1; k++) {
                claim(runs[k], top, k, first, count);
            }
            store(first, valid, start, count, labels);
        }
        return labels;
    }

    /** With no branch, so that the JIT vectorises it: any shortfall from the top is made larger than every label. */
    private static void claim(float[] run, float[] top, float label, float[] first, int count) {
        for (int i = 0; i < count; i++) {
            first[i] = Math.min(first[i], (top[i] - run[i]) * HUGE * HUGE + label);
        }
    }

    private static void store(float[] first, boolean[] valid, int start, int count, short[] labels) {
        for (int i = 0; i < count; i++) {
            // Beside 2^23, a float's last bits are the whole number.
            labels[start + i] = valid[start + i] ? (short) Float.floatToRawIntBits(first[i] + 0x1p23f) : -1;
        }
    }
}
