package org.geomlr.geo.crs;

import java.util.OptionalInt;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;

/** A system that GeoTools has already resolved. */
record GeoToolsCrs(CoordinateReferenceSystem geoTools) implements Crs {
    @Override
    public OptionalInt declaredCode() {
        return OptionalInt.empty();
    }
}
