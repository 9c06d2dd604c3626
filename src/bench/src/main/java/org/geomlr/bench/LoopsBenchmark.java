package org.geomlr.bench;

import java.util.Random;
import org.geomlr.engine.math.Loops;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The inner loops in both versions, in time a pixel: 160 kernel centres of 30 features, and 16 classes. */
@OperationsPerInvocation(LoopsBenchmark.PIXELS)
public class LoopsBenchmark extends ShortBenchmark {
    static final int PIXELS = 256;
    private static final int FEATURES = 30;
    private static final int CENTRES = 160;
    private static final int CLASSES = 16;

    @Param({"vector", "plain"})
    String version;

    private final float[][] centres = negative(CENTRES, FEATURES);
    private final float[][] features = negative(FEATURES, PIXELS);
    private final float[][] exponents = negative(CENTRES, PIXELS);
    private final float[][] kernel = new float[CENTRES][PIXELS];
    private final float[][] scores = new float[CLASSES][PIXELS];
    private Loops loops;

    /** Each version has a JVM of its own, in which the loops have yet to be chosen. */
    @Setup
    public void choose() {
        System.setProperty("geomlr.plainLoops", Boolean.toString(version.equals("plain")));
        loops = Loops.best();
    }

    @Benchmark
    public float[][] multiply() {
        loops.multiply(centres, features, kernel, PIXELS);
        return kernel;
    }

    @Benchmark
    public float[][] exp() {
        refill(kernel);
        for (float[] row : kernel) {
            loops.exp(row, PIXELS);
        }
        return kernel;
    }

    @Benchmark
    public float[][] softmax() {
        refill(scores);
        loops.softmax(scores, PIXELS);
        return scores;
    }

    private void refill(float[][] rows) {
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(exponents[i], 0, rows[i], 0, PIXELS);
        }
    }

    private static float[][] negative(int rows, int columns) {
        Random random = new Random(1);
        float[][] matrix = new float[rows][columns];
        for (float[] row : matrix) {
            for (int j = 0; j < columns; j++) {
                row[j] = -10 * random.nextFloat();
            }
        }
        return matrix;
    }
}
