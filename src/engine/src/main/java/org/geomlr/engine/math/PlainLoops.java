package org.geomlr.engine.math;

import static org.geomlr.engine.math.Fused.multiplyAdd;

import java.util.Arrays;

/** Loops that the JIT vectorises: small methods over whole arrays, all read at the same index. */
class PlainLoops implements Loops {
    /** exp(x) is a short series for exp(x / 64), squared six times. */
    private static final float EXP_SCALE = 1f / 64;

    private static final float EXP_FLOOR = -40;

    @Override
    public void multiply(float[][] a, float[][] b, float[] offsets, float[][] c, int n) {
        for (int i = 0; i < a.length; i++) {
            combine(a[i], b, c[i], n);
            if (offsets[i] != 0) {
                Rows.affine(c[i], 1, offsets[i], c[i], n);
            }
        }
    }

    @Override
    public void multiplyAndInvert(float[][] a, float[][] b, float[][] c, int n) {
        for (int i = 0; i < a.length; i++) {
            combine(a[i], b, c[i], n);
            Rows.invert(c[i], n);
        }
    }

    @Override
    public void multiplyAndTakeLeast(float[][] a, float[][] b, float[] offsets, float[] least, int n) {
        Arrays.fill(least, 0, n, Float.POSITIVE_INFINITY);
        float[] row = new float[n];
        for (int i = 0; i < a.length; i++) {
            combine(a[i], b, row, n);
            Rows.lower(least, row, offsets[i], n);
        }
    }

    private static void combine(float[] w, float[][] b, float[] c, int n) {
        Arrays.fill(c, 0, n, 0);
        int k = 0;
        for (; k + 4 <= w.length; k += 4) {
            addFour(c, w[k], b[k], w[k + 1], b[k + 1], w[k + 2], b[k + 2], w[k + 3], b[k + 3], n);
        }
        int last = w.length - 1;
        if (k == last) {
            Rows.addScaled(c, w[k], b[k], n);
        } else if (k < last) {
            // One pass with a weight or two of 0 costs less than a pass for each row.
            addFour(c, w[k], b[k], w[k + 1], b[k + 1], k + 2 == last ? w[last] : 0, b[last], 0, b[last], n);
        }
    }

    private static void addFour(
            float[] c, float a0, float[] b0, float a1, float[] b1, float a2, float[] b2, float a3, float[] b3, int n) {
        for (int j = 0; j < n; j++) {
            c[j] = multiplyAdd(a3, b3[j], multiplyAdd(a2, b2[j], multiplyAdd(a1, b1[j], multiplyAdd(a0, b0[j], c[j]))));
        }
    }

    @Override
    public final void exp(float[] x, int n) {
        // Two loops, because the JIT gives up on a long body.
        for (int j = 0; j < n; j++) {
            x[j] = series(Math.max(x[j], EXP_FLOOR) * EXP_SCALE);
        }
        for (int j = 0; j < n; j++) {
            x[j] = toThe64th(x[j]);
        }
    }

    private static float series(float t) {
        float sum = multiplyAdd(t, 1f / 5040, 1f / 720);
        sum = multiplyAdd(sum, t, 1f / 120);
        sum = multiplyAdd(sum, t, 1f / 24);
        sum = multiplyAdd(sum, t, 1f / 6);
        sum = multiplyAdd(sum, t, 0.5f);
        return multiplyAdd(multiplyAdd(sum, t, 1), t, 1);
    }

    private static float toThe64th(float e) {
        e *= e;
        e *= e;
        e *= e;
        e *= e;
        e *= e;
        return e * e;
    }

    @Override
    public final void softmax(float[][] scores, int n) {
        float[] top = Arrays.copyOf(scores[0], n);
        for (float[] row : scores) {
            Rows.raise(top, row, n);
        }
        float[] sum = new float[n];
        for (float[] row : scores) {
            Rows.addScaled(row, -1, top, n);
            exp(row, n);
            Rows.add(sum, row, n);
        }
        for (float[] row : scores) {
            Rows.divide(row, sum, n);
        }
    }
}
