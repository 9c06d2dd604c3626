package org.geomlr.engine.math;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The loops on the Vector API, where it beats the JIT: the product keeps four rows by two vectors in registers. */
final class VectorLoops extends PlainLoops {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int STEP = 2 * LANES;

    private enum Finish {
        STORE,
        INVERT,
        TAKE_LEAST
    }

    /** These loops, or the plain ones on a processor without vectors of four floats. */
    static Loops ifWorthwhile() {
        return LANES >= 4 ? new VectorLoops() : new PlainLoops();
    }

    @Override
    public void multiply(float[][] a, float[][] b, float[] offsets, float[][] c, int n) {
        if (n < STEP) {
            super.multiply(a, b, offsets, c, n);
            return;
        }
        for (int i = 0; i < a.length; i += 4) {
            fourRows(a, b, offsets, Finish.STORE, c, i, n);
        }
    }

    @Override
    public void multiplyAndInvert(float[][] a, float[][] b, float[][] c, int n) {
        if (n < STEP) {
            super.multiplyAndInvert(a, b, c, n);
            return;
        }
        float[] offsets = new float[a.length];
        for (int i = 0; i < a.length; i += 4) {
            fourRows(a, b, offsets, Finish.INVERT, c, i, n);
        }
    }

    @Override
    public void multiplyAndTakeLeast(float[][] a, float[][] b, float[] offsets, float[] least, int n) {
        if (n < STEP) {
            super.multiplyAndTakeLeast(a, b, offsets, least, n);
            return;
        }
        Arrays.fill(least, 0, n, Float.POSITIVE_INFINITY);
        float[][] c = new float[a.length][];
        Arrays.fill(c, least);
        for (int i = 0; i < a.length; i += 4) {
            fourRows(a, b, offsets, Finish.TAKE_LEAST, c, i, n);
        }
    }

    /** The last block of columns overlaps the one before it, and the last of rows repeats a row: no tails. */
    private static void fourRows(float[][] a, float[][] b, float[] offsets, Finish finish, float[][] c, int i0, int n) {
        int i1 = Math.min(i0 + 1, a.length - 1);
        int i2 = Math.min(i0 + 2, a.length - 1);
        int i3 = Math.min(i0 + 3, a.length - 1);
        float[] a0 = a[i0];
        float[] a1 = a[i1];
        float[] a2 = a[i2];
        float[] a3 = a[i3];
        float[] c0 = c[i0];
        float[] c1 = c[i1];
        float[] c2 = c[i2];
        float[] c3 = c[i3];
        for (int next = 0; next < n; next += STEP) {
            int j = Math.min(next, n - STEP);
            FloatVector left0 = FloatVector.zero(SPECIES);
            FloatVector left1 = left0;
            FloatVector left2 = left0;
            FloatVector left3 = left0;
            FloatVector right0 = left0;
            FloatVector right1 = left0;
            FloatVector right2 = left0;
            FloatVector right3 = left0;
            for (int k = 0; k < a0.length; k++) {
                FloatVector left = FloatVector.fromArray(SPECIES, b[k], j);
                FloatVector right = FloatVector.fromArray(SPECIES, b[k], j + LANES);
                FloatVector weight0 = FloatVector.broadcast(SPECIES, a0[k]);
                left0 = left.fma(weight0, left0);
                right0 = right.fma(weight0, right0);
                FloatVector weight1 = FloatVector.broadcast(SPECIES, a1[k]);
                left1 = left.fma(weight1, left1);
                right1 = right.fma(weight1, right1);
                FloatVector weight2 = FloatVector.broadcast(SPECIES, a2[k]);
                left2 = left.fma(weight2, left2);
                right2 = right.fma(weight2, right2);
                FloatVector weight3 = FloatVector.broadcast(SPECIES, a3[k]);
                left3 = left.fma(weight3, left3);
                right3 = right.fma(weight3, right3);
            }
            left0 = left0.add(offsets[i0]);
            right0 = right0.add(offsets[i0]);
            left1 = left1.add(offsets[i1]);
            right1 = right1.add(offsets[i1]);
            left2 = left2.add(offsets[i2]);
            right2 = right2.add(offsets[i2]);
            left3 = left3.add(offsets[i3]);
            right3 = right3.add(offsets[i3]);
            if (finish == Finish.TAKE_LEAST) {
                FloatVector left = FloatVector.fromArray(SPECIES, c0, j);
                FloatVector right = FloatVector.fromArray(SPECIES, c0, j + LANES);
                // Not by min, whose rule for NaN takes several instructions.
                left0 = left0.blend(left1, left1.lt(left0));
                left2 = left2.blend(left3, left3.lt(left2));
                left0 = left0.blend(left2, left2.lt(left0));
                left.blend(left0, left0.lt(left)).intoArray(c0, j);
                right0 = right0.blend(right1, right1.lt(right0));
                right2 = right2.blend(right3, right3.lt(right2));
                right0 = right0.blend(right2, right2.lt(right0));
                right.blend(right0, right0.lt(right)).intoArray(c0, j + LANES);
                continue;
            }
            if (finish == Finish.INVERT) {
                FloatVector one = FloatVector.broadcast(SPECIES, 1f);
                left0 = one.div(left0);
                right0 = one.div(right0);
                left1 = one.div(left1);
                right1 = one.div(right1);
                left2 = one.div(left2);
                right2 = one.div(right2);
                left3 = one.div(left3);
                right3 = one.div(right3);
            }
            left0.intoArray(c0, j);
            right0.intoArray(c0, j + LANES);
            left1.intoArray(c1, j);
            right1.intoArray(c1, j + LANES);
            left2.intoArray(c2, j);
            right2.intoArray(c2, j + LANES);
            left3.intoArray(c3, j);
            right3.intoArray(c3, j + LANES);
        }
    }
}
