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
            left0 = left0.add(left.mul(a0[k]));
            right0 = right0.add(right.mul(a0[k]));
            left1 = left1.add(left.mul(a1[k]));
            right1 = right1.add(right.mul(a1[k]));
            left2 = left2.add(left.mul(a2[k]));
            right2 = right2.add(right.mul(a2[k]));
            left3 = left3.add(left.mul(a3[k]));
            right3 = right3.add(right.mul(a3[k]));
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

    @Override
    public void cauchy(float[][] centres, float[][] points, float[][] c, int n) {
        int step = 2 * LANES;
        if (n < step) {
            super.cauchy(centres, points, c, n);
            return;
        }
        for (int j = 0; j < n; j += step) {
            for (int i = 0; i < centres.length; i += 2) {
                cauchyBlock(centres, points, c, i, Math.min(j, n - step));
            }
        }
    }

    private static void cauchyBlock(float[][] centres, float[][] points, float[][] c, int i0, int j) {
        int i1 = Math.min(i0 + 1, centres.length - 1);
        float[] a0 = centres[i0];
        float[] a1 = centres[i1];
        FloatVector one = FloatVector.broadcast(SPECIES, 1);
        FloatVector left0 = one;
        FloatVector left1 = one;
        FloatVector right0 = one;
        FloatVector right1 = one;
        for (int k = 0; k < a0.length; k++) {
            FloatVector left = FloatVector.fromArray(SPECIES, points[k], j);
            FloatVector right = FloatVector.fromArray(SPECIES, points[k], j + LANES);
            FloatVector d = left.sub(a0[k]);
            left0 = left0.add(d.mul(d));
            d = right.sub(a0[k]);
            right0 = right0.add(d.mul(d));
            d = left.sub(a1[k]);
            left1 = left1.add(d.mul(d));
            d = right.sub(a1[k]);
            right1 = right1.add(d.mul(d));
        }
        one.div(left0).intoArray(c[i0], j);
        one.div(right0).intoArray(c[i0], j + LANES);
        one.div(left1).intoArray(c[i1], j);
        one.div(right1).intoArray(c[i1], j + LANES);
    }

    @Override
    public void exp(float[] x, int n) {
        int j = 0;
        for (; j < SPECIES.loopBound(n); j += LANES) {
            FloatVector t = FloatVector.fromArray(SPECIES, x, j).max(EXP_FLOOR).mul(EXP_SCALE);
            FloatVector e =
                    t.mul(1f / 5040).add(1f / 720).mul(t).add(1f / 120).mul(t).add(1f / 24);
            e = e.mul(t).add(1f / 6).mul(t).add(0.5f).mul(t).add(1).mul(t).add(1);
            e = e.mul(e);
            e = e.mul(e);
            e = e.mul(e);
            e = e.mul(e);
            e = e.mul(e);
            e.mul(e).intoArray(x, j);
        }
        for (; j < n; j++) {
            x[j] = toThe64th(series(Math.max(x[j], EXP_FLOOR) * EXP_SCALE));
        }
    }
}
