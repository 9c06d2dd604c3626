package org.geomlr.engine.math;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * The plain loops until the JIT has compiled the vector ones, which are a hundred times slower before that. Both give
 * the same bits, so nothing depends on when they change over. A short job never starts on it.
 */
final class WarmingLoops extends PlainLoops {
    private static final long WORTHWHILE_PRODUCTS = 2_000_000_000;
    private static final int SIDE = 32;
    private static final int ROUNDS = 2000;
    private static final long PAUSE_NANOS = 5_000_000;

    private final AtomicLong products = new AtomicLong();
    private volatile Loops current = new PlainLoops();

    @Override
    public void multiply(float[][] a, float[][] b, float[] offsets, float[][] c, int n) {
        current.multiply(a, b, offsets, c, n);
        count(a, n);
    }

    @Override
    public void multiplyAndInvert(float[][] a, float[][] b, float[][] c, int n) {
        current.multiplyAndInvert(a, b, c, n);
        count(a, n);
    }

    @Override
    public void multiplyAndTakeLeast(float[][] a, float[][] b, float[] offsets, float[] least, int n) {
        current.multiplyAndTakeLeast(a, b, offsets, least, n);
        count(a, n);
    }

    private void count(float[][] a, int n) {
        if (products.get() < WORTHWHILE_PRODUCTS) {
            long more = (long) a.length * FloatMatrices.columns(a) * n;
            long before = products.getAndAdd(more);
            if (before < WORTHWHILE_PRODUCTS && before + more >= WORTHWHILE_PRODUCTS) {
                Thread thread = new Thread(this::warmUp, "geomlr-warm-up");
                thread.setDaemon(true);
                thread.start();
            }
        }
    }

    /** Compiled, a product takes well under two nanoseconds on any processor; before, well over. */
    private void warmUp() {
        Loops vector = LoopsProvider.vector();
        float[][] factor = new float[SIDE][SIDE];
        float[][] product = new float[SIDE][SIDE];
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            vector.multiply(factor, factor, product, SIDE);
            vector.multiplyAndInvert(factor, factor, product, SIDE);
            vector.multiplyAndTakeLeast(factor, factor, factor[0], product[0], SIDE);
            if (System.nanoTime() - start < 6 * SIDE * SIDE * SIDE) {
                current = vector;
                return;
            }
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }
}
