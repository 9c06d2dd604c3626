package org.geomlr.geo.crs;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * The shape of the earth. Places on it are longitude and latitude in degrees.
 *
 * @param radius at the equator, in metres
 */
record Spheroid(double radius, double flattening) {
    static final Spheroid WGS84 = new Spheroid(6_378_137, 1 / 298.257223563);

    boolean isLike(Spheroid other) {
        return Math.abs(radius - other.radius) < 0.5 && Math.abs(flattening - other.flattening) < 1e-7;
    }

    double eccentricity() {
        return Math.sqrt(flattening * (2 - flattening));
    }

    /**
     * The area in square metres of a quadrilateral whose sides are straight in degrees: exact if they are meridians and
     * parallels. It may overhang a pole, as a global grid's first row often does; NaN if it lies wholly beyond.
     */
    double graticuleArea(double[][] corners) {
        if (Arrays.stream(corners).allMatch(corner -> Math.abs(corner[1]) > 90)) {
            return Double.NaN;
        }
        return quadrilateral(corners, corner -> new double[] {
            corner[0], Math.toRadians(zoneArea(Math.toRadians(Math.max(-90, Math.min(90, corner[1]))))), 0
        });
    }

    /** The area in square metres of a small quadrilateral, anywhere: also at a pole or across the antimeridian. */
    double facetArea(double[][] corners) {
        return quadrilateral(corners, corner -> geocentric(corner[0], corner[1]));
    }

    /** Half the cross product of the diagonals, with the corners put into space. */
    private static double quadrilateral(double[][] corners, UnaryOperator<double[]> toSpace) {
        double[][] p = Arrays.stream(corners).map(toSpace).toArray(double[][]::new);
        double squares = 0;
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            double cross = (p[2][i] - p[0][i]) * (p[3][j] - p[1][j]) - (p[2][j] - p[0][j]) * (p[3][i] - p[1][i]);
            squares += cross * cross;
        }
        return Math.sqrt(squares) / 2;
    }

    /** The area in square metres between the equator and a latitude in radians, for each radian of longitude. */
    double zoneArea(double latitude) {
        double e = eccentricity();
        double sin = StrictMath.sin(latitude);
        double authalic = e == 0 ? 2 * sin : (1 - e * e) * (sin / (1 - e * e * sin * sin) + atanh(e * sin) / e);
        return radius * radius * authalic / 2;
    }

    /** The place in metres from the centre of the earth. */
    private double[] geocentric(double longitude, double latitude) {
        double e2 = flattening * (2 - flattening);
        double sin = StrictMath.sin(Math.toRadians(latitude));
        double normal = radius / Math.sqrt(1 - e2 * sin * sin);
        double fromAxis = normal * StrictMath.cos(Math.toRadians(latitude));
        double angle = Math.toRadians(longitude);
        return new double[] {fromAxis * StrictMath.cos(angle), fromAxis * StrictMath.sin(angle), normal * (1 - e2) * sin
        };
    }

    static double atanh(double x) {
        return StrictMath.log1p(2 * x / (1 - x)) / 2;
    }
}
