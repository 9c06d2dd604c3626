package org.geomlr.engine.math;

import java.util.Arrays;

/** Lloyd's k-means, from rows spread over the data, and so without chance. */
public final class KMeans {
    private static final int ROUNDS = 10;

    private KMeans() {}

    /** At most {@code most} centres of some points. Both have one row a point. */
    public static float[][] centres(float[][] points, int most) {
        float[][] centres = FloatMatrices.copy(FloatMatrices.rows(points, Spread.indices(points.length, most)));
        float[][] columns = FloatMatrices.transpose(points);
        for (int round = 0; round < ROUNDS && centres.length < points.length; round++) {
            int[] owners = new int[points.length];
            nearest(centres, columns, owners);
            int[] counts = new int[centres.length];
            for (int i = 0; i < points.length; i++) {
                float[] centre = centres[owners[i]];
                float share = 1f / ++counts[owners[i]];
                for (int j = 0; j < centre.length; j++) {
                    centre[j] += share * (points[i][j] - centre[j]);
                }
            }
        }
        return centres;
    }

    /**
     * The squared distance from each point to its nearest centre, whose index goes into {@code owners}.
     *
     * @param columns one column a point
     */
    public static float[] nearest(float[][] centres, float[][] columns, int[] owners) {
        float[] least = new float[owners.length];
        Arrays.fill(least, Float.POSITIVE_INFINITY);
        float[] squares = new float[owners.length];
        for (int c = 0; c < centres.length; c++) {
            Rows.squaredDistances(columns, centres[c], 0, squares);
            for (int i = 0; i < owners.length; i++) {
                if (squares[i] < least[i]) {
                    least[i] = squares[i];
                    owners[i] = c;
                }
            }
        }
        return least;
    }
}
