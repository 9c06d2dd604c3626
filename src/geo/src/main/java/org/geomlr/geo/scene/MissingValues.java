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

    /** Puts NaN in place of each missing value. It has no branch, so that the JIT vectorises it. */
    public void toNan(float[] values) {
        if (Math.abs(noData) < ABSURD) {
            noDataToNan(values, noData);
        }
        for (int i = 0; i < values.length; i++) {
            values[i] *= values[i] * OVERFLOWING * 0 + 1;
        }
    }

    private static void noDataToNan(float[] values, float noData) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= 0 / (values[i] - noData) + 1;
        }
    }

    public boolean test(float value) {
        return value == noData || !(Math.abs(value) < ABSURD);
    }
}
