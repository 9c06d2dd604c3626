package org.geomlr.engine.math;

import java.util.stream.IntStream;

/** Thins a sequence without chance. */
public final class Spread {
    private static final double GOLDEN = 0.6180339887498949;

    private Spread() {}

    /**
     * At most {@code most} of the indices below {@code count}, ascending: one from each of so many equal runs, at a
     * place that varies so as not to fall in step with rows or pairs.
     */
    public static int[] indices(int count, int most) {
        if (count <= most) {
            return IntStream.range(0, count).toArray();
        }
        return IntStream.range(0, most)
                .map(i -> {
                    long start = (long) i * count / most;
                    long length = (i + 1L) * count / most - start;
                    return (int) (start + (long) (i * GOLDEN % 1 * length));
                })
                .toArray();
    }
}
