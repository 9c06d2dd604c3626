package org.geomlr.geo.crs;

import java.util.HashMap;
import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.AbstractIdentifiedObject;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.crs.DefaultProjectedCRS;
import org.geotools.referencing.cs.AbstractCS;
import org.geotools.referencing.cs.DefaultCartesianCS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.operation.matrix.Matrix3;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.geotools.referencing.operation.transform.ProjectiveTransform;

/** The order of axes. Files hold easting or longitude first, whatever the definition of their system says. */
final class Axes {
    private Axes() {}

    /** The horizontal part of a system, with easting or longitude first. */
    static CoordinateReferenceSystem eastingFirst(CoordinateReferenceSystem system) {
        CoordinateReferenceSystem flat = CRS.getHorizontalCRS(system);
        if (flat == null) {
            return system;
        }
        CoordinateSystem axes = flat.getCoordinateSystem();
        if (!AxisDirection.NORTH.equals(axes.getAxis(0).getDirection())
                || !AxisDirection.EAST.equals(axes.getAxis(1).getDirection().absolute())) {
            return flat;
        }
        Map<String, Object> names = new HashMap<>(AbstractIdentifiedObject.getProperties(flat));
        if (flat instanceof GeographicCRS geographic) {
            return new DefaultGeographicCRS(
                    names,
                    geographic.getDatum(),
                    new DefaultEllipsoidalCS("lon, lat", axes.getAxis(1), axes.getAxis(0)));
        }
        if (flat instanceof ProjectedCRS projected) {
            return new DefaultProjectedCRS(
                    names,
                    projected.getConversionFromBase().getMethod(),
                    projected.getBaseCRS(),
                    ConcatenatedTransform.create(
                            projected.getConversionFromBase().getMathTransform(),
                            ProjectiveTransform.create(new Matrix3(0, 1, 0, 1, 0, 0, 0, 0, 1))),
                    new DefaultCartesianCS("E, N", axes.getAxis(1), axes.getAxis(0)));
        }
        return flat;
    }

    /** From longitude and latitude in degrees to the axes and units of a system. */
    static MathTransform fromDegrees(CoordinateReferenceSystem system) {
        return ProjectiveTransform.create(
                AbstractCS.swapAndScaleAxis(DefaultEllipsoidalCS.GEODETIC_2D, system.getCoordinateSystem()));
    }
}
