package org.geomlr.engine.math;

/**
 * The loops in which prediction spends its time. They run along pixels: a matrix is one array a row, of which the first
 * {@code n} columns count. A few hundred columns at a time stay in the cache.
 *
 * <p>Every version does the same operations in the same order, so on one machine all give the same bits: a
 * server that runs the plain loops makes the command line's map.
 */
public interface Loops {
    /** The fastest version that this JVM can run. */
    static Loops best() {
        return LoopsProvider.BEST;
    }

    /** Sets {@code c = a · b}. The rows of {@code a} all have one length, and {@code b} has at least that many rows. */
    default void multiply(float[][] a, float[][] b, float[][] c, int n) {
        multiply(a, b, new float[a.length], c, n);
    }

    /** The same, and then adds an offset to each row. */
    void multiply(float[][] a, float[][] b, float[] offsets, float[][] c, int n);

    /** Sets each element of {@code c} to 1 over that of {@code a · b}. */
    void multiplyAndInvert(float[][] a, float[][] b, float[][] c, int n);

    /** Sets {@code least} to the least in each column of {@code a · b}, once an offset is added to each row. */
    void multiplyAndTakeLeast(float[][] a, float[][] b, float[] offsets, float[] least, int n);

    /** Replaces each value, at most 0, by its exponential, within 2e-5 of it; from -40 down, by about 4e-18. */
    void exp(float[] x, int n);

    /** Turns the scores of each column, one row a class, into probabilities. */
    void softmax(float[][] scores, int n);
}
