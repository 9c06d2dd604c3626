package org.geomlr.bench;

import java.util.Random;
import org.geomlr.engine.filter.DomainTransform;
import org.geomlr.engine.filter.Links;
import org.geomlr.engine.image.Tiling;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The edge-aware filter on one tile, in time a pixel. */
@OperationsPerInvocation(Tiling.SIDE * Tiling.SIDE)
public class SmoothingBenchmark extends ShortBenchmark {
    private static final int SIDE = Tiling.SIDE;

    @Param({"7", "20"})
    int components;

    private float[][][] planes;
    private DomainTransform filter;

    @Setup
    public void draw() {
        Random random = new Random(1);
        planes = new float[components][SIDE][SIDE];
        for (float[][] plane : planes) {
            for (float[] row : plane) {
                fill(row, random);
            }
        }
        Links steps = new Links(new float[SIDE][SIDE], new float[SIDE][SIDE]);
        steps.forEachRow(row -> fill(row, random));
        filter = DomainTransform.over(steps, 12);
    }

    @Benchmark
    public float[][][] smooth() {
        filter.smooth(planes, 0);
        return planes;
    }

    private static void fill(float[] row, Random random) {
        for (int x = 0; x < row.length; x++) {
            row[x] = 1 + 10 * random.nextFloat();
        }
    }
}
