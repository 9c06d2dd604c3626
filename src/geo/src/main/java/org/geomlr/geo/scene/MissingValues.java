package org.geomlr.geo.scene;

import org.geomlr.geo.raster.Band;

/** Which stored values of a band mean "missing". */
public record MissingValues(float noData) {
    /** Nothing measured is this large. Such values are undeclared fill, like -3.4e38, and their squares overflow. */
    private static final float ABSURD = 0x1p60f;

    /** A no-data value that a whole-number band cannot hold equals none of its values, so needs no special case. */
    public static MissingValues of(Band band) {
        return new MissingValues((float) band.noData());
    }

    /** Only what is masked, not finite or absurd. */
    static MissingValues undeclared() {
        return new MissingValues(Float.NaN);
    }

    public boolean test(float value) {
        return value == noData || !(Math.abs(value) < ABSURD);
    }
}
