package org.geomlr.engine.math;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The loops on the Vector API, where it beats the JIT: the product keeps four rows by two vectors in registers. */
final class VectorLoops extends PlainLoops {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    /** These loops, or the plain ones on a processor without vectors of four floats. */
    static Loops ifWorthwhile() {
        return LANES >= 4 ? new VectorLoops() : new PlainLoops();
    }

    @Override
    public void multiply(float[][] a, float[][] b, float[][] c, int n) {
        int step = 2 * LANES;
        if (n < step) {
            super.multiply(a, b, c, n);
            return;
        }
        // The last block of columns overlaps the one before it, and the last of rows repeats a row: no tails.
        for (int j = 0; j < n; j += step) {
            for (int i = 0; i < a.length; i += 4) {
                block(a, b, c, i, Math.min(j, n - step));
            }
        }
    }

    private static void block(float[][] a, float[][] b, float[][] c, int i0, int j) {
        int i1 = Math.min(i0 + 1, a.length - 1);
        int i2 = Math.min(i0 + 2, a.length - 1);
        int i3 = Math.min(i0 + 3, a.length - 1);
        float[] a0 = a[i0];
        float[] a1 = a[i1];
        float[] a2 = a[i2];
        float[] a3 = a[i3];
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
        left0.intoArray(c[i0], j);
        right0.intoArray(c[i0], j + LANES);
        left1.intoArray(c[i1], j);
        right1.intoArray(c[i1], j + LANES);
        left2.intoArray(c[i2], j);
        right2.intoArray(c[i2], j + LANES);
        left3.intoArray(c[i3], j);
        right3.intoArray(c[i3], j + LANES);
    }
}
