package org.geomlr.geo.crs;

import java.util.OptionalInt;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;

/** A system that GeoTools has already resolved. */
record GeoToolsCrs(CoordinateReferenceSystem geoTools) implements Crs {
    @Override
    public OptionalInt declaredCode() {
        return codeOf(geoTools);
    }

    /** The EPSG code that an object carries. */
    static OptionalInt codeOf(IdentifiedObject object) {
        return object.getIdentifiers().stream()
                .filter(id -> "EPSG".equalsIgnoreCase(id.getCodeSpace())
                        && id.getCode().matches("\\d{4,5}"))
                .mapToInt(id -> Integer.parseInt(id.getCode()))
                .findFirst();
    }
}
