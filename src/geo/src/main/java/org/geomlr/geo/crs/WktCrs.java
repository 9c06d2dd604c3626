package org.geomlr.geo.crs;

import java.util.OptionalInt;
import org.geomlr.engine.InputException;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;

/** A system given as well-known text. */
record WktCrs(String text) implements Crs {
    @Override
    public CoordinateReferenceSystem geoTools() {
        try {
            return CRS.parseWKT(text);
        } catch (FactoryException e) {
            throw new InputException("The coordinate system cannot be read: " + e.getMessage(), e);
        }
    }

    @Override
    public OptionalInt declaredCode() {
        return OptionalInt.empty();
    }
}
