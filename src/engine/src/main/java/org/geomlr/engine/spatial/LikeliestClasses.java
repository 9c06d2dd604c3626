package org.geomlr.engine.spatial;

import org.geomlr.engine.image.Tile;

/** The classes of a tile's pixels, by their probabilities alone. */
final class LikeliestClasses {
    private static final int RUN = 1024;

    private LikeliestClasses() {}

    /** The likeliest class of each pixel, the first of equals; -1 where the pixel is missing. */
    static short[] likeliest(Tile probabilities) {
        float[][] planes = probabilities.planes();
        boolean[] valid = probabilities.valid();
        short[] labels = new short[valid.length];
        float[] top = new float[RUN];
        for (int start = 0; start < labels.length; start += RUN) {
            int count = Math.min(RUN, labels.length - start);
            System.arraycopy(planes[0], start, top, 0, count);
            for (int k = 1; k < planes.length; k++) {
                challenge(planes[k], (short) k, start, count, top, labels);
            }
            markMissing(valid, start, count, labels);
        }
        return labels;
    }

    private static void challenge(float[] plane, short label, int start, int count, float[] top, short[] labels) {
        for (int i = 0; i < count; i++) {
            if (plane[start + i] > top[i]) {
                top[i] = plane[start + i];
                labels[start + i] = label;
            }
        }
    }

    private static void markMissing(boolean[] valid, int start, int count, short[] labels) {
        for (int i = start; i < start + count; i++) {
            if (!valid[i]) {
                labels[i] = -1;
            }
        }
    }
}
