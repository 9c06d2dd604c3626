package org.geomlr.engine.auto;

/**
 * Lets the classes around a pixel be its prior. This settles doubts over distances that a prior on neighbours cannot
 * span; but it changes the odds by a bounded factor, so a pixel that is sure of itself, such as a road's, stays.
 */
final class Surroundings {
    private static final double RADIUS = 20;

    /** What a class that is absent all around still weighs, beside 1 more for one that is everywhere. */
    private static final float FLOOR = 0.2f;

    private Surroundings() {}

    /** Changes probabilities, by class, row and column, in place. */
    static void weigh(float[][][] probabilities, boolean[][] valid) {
        int width = valid[0].length;
        float[][][] shares = Planes.copy(probabilities);
        for (int y = 0; y < valid.length; y++) {
            // Squared, so that a pixel votes mostly for its best class.
            multiplyAndNormalise(Planes.row(shares, y), Planes.row(shares, y));
        }
        DomainTransform.blur(shares, valid, RADIUS);
        for (int y = 0; y < valid.length; y++) {
            for (float[][] plane : shares) {
                Rows.affine(plane[y], 1, FLOOR, plane[y], width);
            }
            multiplyAndNormalise(Planes.row(probabilities, y), Planes.row(shares, y));
        }
    }

    private static void multiplyAndNormalise(float[][] classes, float[][] factors) {
        float[] sums = new float[classes[0].length];
        for (int k = 0; k < classes.length; k++) {
            Rows.multiply(classes[k], factors[k], sums.length);
            Rows.add(sums, classes[k], sums.length);
        }
        for (float[] row : classes) {
            Rows.divide(row, sums, sums.length);
        }
    }
}
