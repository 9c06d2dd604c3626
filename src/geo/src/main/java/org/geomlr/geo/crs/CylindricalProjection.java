package org.geomlr.geo.crs;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.geomlr.engine.InputException;
import org.geomlr.geo.text.Words;
import org.geomlr.geo.wkt.Wkt1Builder;
import org.geomlr.geo.wkt.WktNode;

/**
 * The projections with straight parallels that GeoTools lacks or gets wrong: cylindrical equal-area, equirectangular and
 * Equal Earth. Each is given by two functions of the latitude, and inverted by bisection.
 *
 * @param width the metres in a radian of longitude, at a latitude in radians
 * @param northing the metres from the origin; it rises with the latitude
 * @param meridian in degrees east of Greenwich
 * @param unit the metres in the unit of x, y and the false origin
 */
record CylindricalProjection(
        DoubleUnaryOperator width,
        DoubleUnaryOperator northing,
        double meridian,
        double falseEasting,
        double falseNorthing,
        double unit)
        implements Mapping {
    /** The polynomial of Šavrič, Patterson and Jenny (2018), for the powers 1, 3, 7 and 9. */
    private static final double[] EQUAL_EARTH = {1.340264, -0.081106, 0.000893, 0.003796};

    private static final int HALVINGS = 50;

    /** Whether a projection of this name, in any dialect, is one of these. */
    static boolean isNamed(String projection) {
        return Words.key(projection)
                .matches(
                        "(lambert)?cylindricalequalarea.*|behrmann|equalearth|equirectangular|equidistantcylindrical.*|platecarree");
    }

    /**
     * From a PROJCS, if its projection is one of these.
     *
     * @param primeMeridian in degrees east of Greenwich
     */
    static Optional<Mapping> of(WktNode system, Spheroid earth, double primeMeridian) {
        String name = Words.key(system.child("PROJECTION").name());
        if (!isNamed(name)) {
            return Optional.empty();
        }
        if (!system.all("PARAMETER").allMatch(CylindricalProjection::isUnderstood)) {
            throw new InputException(
                    "The coordinate system \"" + system.name()
                            + "\" has a parameter that geomlr cannot use. Bring the labels into the image's system with ogr2ogr -t_srs.");
        }
        double angle = system.child("GEOGCS").child("UNIT").number(1);
        double parallel = angle * (name.equals("behrmann") ? 30 : value(system, Wkt1Builder.PARALLEL_1, 0));
        double across = earth.radius() * StrictMath.cos(parallel);
        DoubleUnaryOperator width;
        DoubleUnaryOperator northing;
        if (name.equals("equalearth")) {
            double pole = earth.zoneArea(Math.PI / 2);
            double radius = Math.sqrt(pole);
            DoubleUnaryOperator theta = latitude -> StrictMath.asin(Math.sqrt(3) / 2 * earth.zoneArea(latitude) / pole);
            width = theta.andThen(t -> radius * 2 / Math.sqrt(3) * StrictMath.cos(t) / equalEarthSlope(t));
            northing = theta.andThen(t -> radius * equalEarth(t));
        } else if (name.contains("equalarea") || name.equals("behrmann")) {
            double eccentric = earth.eccentricity() * StrictMath.sin(parallel);
            double radius = across / Math.sqrt(1 - eccentric * eccentric);
            width = latitude -> radius;
            northing = latitude -> earth.zoneArea(latitude) / radius;
        } else {
            // As in PROJ, on a sphere of the equator's radius.
            double origin = angle * value(system, Wkt1Builder.LATITUDE, 0);
            width = latitude -> across;
            northing = latitude -> earth.radius() * (latitude - origin);
        }
        return Optional.of(new CylindricalProjection(
                width,
                northing,
                primeMeridian + Math.toDegrees(angle * value(system, Wkt1Builder.LONGITUDE, 0)),
                value(system, Wkt1Builder.EASTING, 0),
                value(system, Wkt1Builder.NORTHING, 0),
                system.child("UNIT").number(1)));
    }

    private static boolean isUnderstood(WktNode parameter) {
        String name = Words.key(parameter.name());
        return parameter.number(1) == (name.equals("scalefactor") ? 1 : 0)
                || (Double.isFinite(parameter.number(1))
                        && name.matches("standardparallel1|latitudeoforigin|centralmeridian|false.*ing|semim..or"));
    }

    private static double value(WktNode system, String parameter, double fallback) {
        return Double.isNaN(system.parameter(parameter)) ? fallback : system.parameter(parameter);
    }

    private static double equalEarth(double theta) {
        double square = theta * theta;
        return theta
                * (EQUAL_EARTH[0]
                        + square * (EQUAL_EARTH[1] + square * square * (EQUAL_EARTH[2] + square * EQUAL_EARTH[3])));
    }

    private static double equalEarthSlope(double theta) {
        double square = theta * theta;
        return EQUAL_EARTH[0]
                + square * (3 * EQUAL_EARTH[1] + square * square * (7 * EQUAL_EARTH[2] + square * 9 * EQUAL_EARTH[3]));
    }

    @Override
    public void forward(double[] point) {
        double latitude = Math.toRadians(point[1]);
        double longitude = Math.toRadians(Math.IEEEremainder(point[0] - meridian, 360));
        point[0] = falseEasting + longitude * width.applyAsDouble(latitude) / unit;
        point[1] = falseNorthing + northing.applyAsDouble(latitude) / unit;
    }

    @Override
    public void inverse(double[] point) {
        double metres = (point[1] - falseNorthing) * unit;
        double south = -Math.PI / 2;
        double north = Math.PI / 2;
        boolean onEarth = metres >= northing.applyAsDouble(south) - 1 && metres <= northing.applyAsDouble(north) + 1;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (south + north) / 2;
            if (northing.applyAsDouble(middle) < metres) {
                south = middle;
            } else {
                north = middle;
            }
        }
        point[0] = meridian + Math.toDegrees((point[0] - falseEasting) * unit / width.applyAsDouble(south));
        point[1] = onEarth ? Math.toDegrees(south) : Double.NaN;
    }
}
