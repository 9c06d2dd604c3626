package org.geomlr.geo.scene;

import org.geomlr.geo.raster.Band;

/** Which stored values of a band mean "missing". */
public record MissingValues(float noData) {
    /** Nothing measured is this large. Such values are undeclared fill, like -3.4e38, and their squares overflow. */
    private static final float ABSURD = 0x1p60f;

    /** Times this, just the absurd values are infinite. */
    private static final float OVERFLOWING = 0x1p68f;

    /** A no-data value that a whole-number band cannot hold equals none of its values, so needs no special case. */
    public static MissingValues of(Band band) {
        return new MissingValues((float) band.noData());
    }

    /** Only what is masked, not finite or absurd. */
    static MissingValues undeclared() {
        return new MissingValues(Float.NaN);
    }

    /** Makes a probe of zeros NaN wherever a value is missing. It has no branch, so that the JIT vectorises it. */
    void taint(float[] values, float[] probe) {
        if (Math.abs(noData) < ABSURD) {
            taintNoData(values, noData, probe);
        }
        for (int i = 0; i < probe.length; i++) {
            probe[i] += values[i] * OVERFLOWING * 0;
        }
    }

    private static void taintNoData(float[] values, float noData, float[] probe) {
        for (int i = 0; i < probe.length; i++) {
            probe[i] += 0 / (values[i] - noData);
        }
    }

    /** Puts NaN in place of each missing value. */
    public void toNan(float[] values) {
        for (int i = 0; i < values.length; i++) {
            if (test(values[i])) {
                values[i] = Float.NaN;
            }
        }
    }

    public boolean test(float value) {
        return value == noData || !(Math.abs(value) < ABSURD);
    }
}
