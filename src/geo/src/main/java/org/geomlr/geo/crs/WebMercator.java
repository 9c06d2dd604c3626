package org.geomlr.geo.crs;

/** The projection of web maps, from degrees to metres: Mercator's for a sphere, applied to WGS 84 regardless. */
final class WebMercator implements Mapping {
    private static final double RADIUS = Spheroid.WGS84.radius();

    @Override
    public void forward(double[] point) {
        point[0] = RADIUS * Math.toRadians(Math.IEEEremainder(point[0], 360));
        point[1] = RADIUS * Spheroid.atanh(StrictMath.sin(Math.toRadians(point[1])));
    }

    @Override
    public void inverse(double[] point) {
        point[0] = Math.toDegrees(point[0] / RADIUS);
        point[1] = Math.toDegrees(StrictMath.atan(StrictMath.sinh(point[1] / RADIUS)));
    }
}
