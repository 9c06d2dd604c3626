package org.geomlr.geo.crs;

import java.util.Arrays;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.NoninvertibleTransformException;
import org.geotools.api.referencing.operation.TransformException;

/**
 * A GeoTools transform from longitude and latitude.
 *
 * @param meridian the longitude, east of Greenwich, from which the transform counts
 */
record GeoToolsMapping(MathTransform there, MathTransform back, double meridian) implements Mapping {
    static GeoToolsMapping of(MathTransform transform, double meridian) throws NoninvertibleTransformException {
        return new GeoToolsMapping(transform, transform.inverse(), meridian);
    }

    @Override
    public void forward(double[] point) {
        point[0] -= meridian;
        apply(there, point);
    }

    @Override
    public void inverse(double[] point) {
        apply(back, point);
        point[0] += meridian;
    }

    private static void apply(MathTransform transform, double[] point) {
        try {
            transform.transform(point, 0, point, 0, 1);
        } catch (TransformException | ArithmeticException e) {
            Arrays.fill(point, Double.NaN);
        }
    }
}
