package org.geomlr.geo.crs;

import static java.lang.StrictMath.atan2;
import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.hypot;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sinh;
import static org.geomlr.geo.crs.Spheroid.atanh;

import java.util.Arrays;
import java.util.Optional;

/**
 * A UTM zone on WGS 84, from degrees to metres. It uses Krüger's series to the fourth order (Karney 2011, "Transverse
 * Mercator with an accuracy of a few nanometers"), which is good to a millimetre for many zones around.
 */
record Utm(int zone, boolean south) implements Mapping {
    static final int ZONES = 60;
    static final double SCALE = 0.9996;
    static final double FALSE_EASTING = 500_000;

    private static final int NORTH_CODES = 32600;
    private static final int SOUTH_CODES = 32700;

    /** The series diverges beyond this distance from the central meridian, in earth radii. */
    private static final double REACH = 1.6;

    private static final double E = Spheroid.WGS84.eccentricity();
    private static final double N = Spheroid.WGS84.flattening() / (2 - Spheroid.WGS84.flattening());
    private static final double RADIUS =
            SCALE * Spheroid.WGS84.radius() / (1 + N) * (1 + N * N * (1 / 4.0 + N * N / 64));
    private static final double[] TO_PLANE = {
        N * (1 / 2.0 + N * (-2 / 3.0 + N * (5 / 16.0 + N * 41 / 180))),
        N * N * (13 / 48.0 + N * (-3 / 5.0 + N * 557 / 1440)),
        N * N * N * (61 / 240.0 - N * 103 / 140),
        N * N * N * N * 49561 / 161280
    };
    private static final double[] TO_SPHERE = {
        -N * (1 / 2.0 + N * (-2 / 3.0 + N * (37 / 96.0 - N / 360))),
        -N * N * (1 / 48.0 + N * (1 / 15.0 - N * 437 / 1440)),
        -N * N * N * (17 / 480.0 - N * 37 / 840),
        -N * N * N * N * 4397 / 161280
    };

    /** From conformal to geodetic latitude. */
    private static final double[] TO_LATITUDE = {
        N * (2 + N * (-2 / 3.0 + N * (-2 + N * 116 / 45))),
        N * N * (7 / 3.0 + N * (-8 / 5.0 - N * 227 / 45)),
        N * N * N * (56 / 15.0 - N * 136 / 35),
        N * N * N * N * 4279 / 630
    };

    static Optional<Utm> of(int code) {
        boolean south = code > SOUTH_CODES;
        int zone = code - (south ? SOUTH_CODES : NORTH_CODES);
        return zone >= 1 && zone <= ZONES ? Optional.of(new Utm(zone, south)) : Optional.empty();
    }

    int code() {
        return zone + (south ? SOUTH_CODES : NORTH_CODES);
    }

    String label() {
        return zone + (south ? "S" : "N");
    }

    int centralMeridian() {
        return 6 * zone - 183;
    }

    int falseNorthing() {
        return south ? 10_000_000 : 0;
    }

    @Override
    public void forward(double[] point) {
        double longitude = Math.toRadians(point[0] - centralMeridian());
        double latitude = Math.toRadians(point[1]);
        double sin = sin(latitude);
        double tangent = (sin + 1) / cos(latitude) * exp(-E * atanh(E * sin));
        double conformal = (tangent - 1 / tangent) / 2;
        point[0] = atanh(sin(longitude) / hypot(1, conformal));
        point[1] = atan2(conformal, cos(longitude));
        addSeries(TO_PLANE, point);
        point[0] = FALSE_EASTING + RADIUS * point[0];
        point[1] = falseNorthing() + RADIUS * point[1];
    }

    @Override
    public void inverse(double[] point) {
        point[0] = (point[0] - FALSE_EASTING) / RADIUS;
        point[1] = (point[1] - falseNorthing()) / RADIUS;
        addSeries(TO_SPHERE, point);
        double east = sinh(point[0]);
        double north = cos(point[1]);
        double conformal = atan2(sin(point[1]), hypot(east, north));
        double latitude = conformal;
        for (int j = 0; j < TO_LATITUDE.length; j++) {
            latitude += TO_LATITUDE[j] * sin(2 * (j + 1) * conformal);
        }
        point[0] = Math.IEEEremainder(centralMeridian() + Math.toDegrees(atan2(east, north)), 360);
        point[1] = Math.toDegrees(latitude);
    }

    private static void addSeries(double[] coefficients, double[] point) {
        double eta = point[0];
        double xi = point[1];
        if (!(Math.abs(eta) <= REACH && Math.abs(xi) <= Math.PI)) {
            Arrays.fill(point, Double.NaN);
            return;
        }
        // The sines and cosines of the multiples follow from the addition theorems.
        double sin2 = sin(2 * xi);
        double cos2 = cos(2 * xi);
        double growth = exp(2 * eta);
        double sin = sin2;
        double cos = cos2;
        double power = growth;
        for (double coefficient : coefficients) {
            point[0] += coefficient * cos * (power - 1 / power) / 2;
            point[1] += coefficient * sin * (power + 1 / power) / 2;
            double next = sin * cos2 + cos * sin2;
            cos = cos * cos2 - sin * sin2;
            sin = next;
            power *= growth;
        }
    }
}
