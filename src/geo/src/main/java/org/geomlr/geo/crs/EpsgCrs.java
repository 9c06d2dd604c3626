package org.geomlr.geo.crs;

import java.util.OptionalInt;
import org.geomlr.engine.InputException;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.referencing.CRS;

/** A system given by its EPSG code. */
record EpsgCrs(int code) implements Crs {
    @Override
    public CoordinateReferenceSystem geoTools() {
        try {
            if (code == CommonSystems.EASE_GRID) {
                return CRS.parseWKT(CommonSystems.ogcText(code).orElseThrow());
            }
            CoordinateReferenceSystem system = CRS.decode("EPSG:" + code, true);
            // GDAL leaves southing and westing in their order.
            boolean westing =
                    system.getCoordinateSystem().getAxis(0).getDirection().equals(AxisDirection.WEST);
            return Axes.eastingFirst(westing ? CRS.decode("EPSG:" + code) : system);
        } catch (FactoryException e) {
            throw new InputException(
                    "EPSG:" + code
                            + " is not a coordinate system that geomlr knows. Check the code, or give the labels and the image the same system.",
                    e);
        }
    }

    @Override
    public OptionalInt declaredCode() {
        return OptionalInt.of(code);
    }
}
