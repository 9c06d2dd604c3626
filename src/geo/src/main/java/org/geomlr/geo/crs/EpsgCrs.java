package org.geomlr.geo.crs;

import java.util.OptionalInt;
import org.geomlr.engine.InputException;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;

/** A system given by its EPSG code. */
record EpsgCrs(int code) implements Crs {
    @Override
    public CoordinateReferenceSystem geoTools() {
        try {
            return CRS.decode("EPSG:" + code, true);
        } catch (FactoryException e) {
            throw new InputException("EPSG:" + code + " is not a known coordinate system. Check the code.", e);
        }
    }

    @Override
    public OptionalInt declaredCode() {
        return OptionalInt.of(code);
    }
}
