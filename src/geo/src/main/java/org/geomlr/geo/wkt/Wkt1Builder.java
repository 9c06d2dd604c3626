package org.geomlr.geo.wkt;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Builds well-known text of version 1 as GDAL writes it, the form into which every other spelling of a system is put. */
public final class Wkt1Builder {
    public static final String LATITUDE = "latitude_of_origin";
    public static final String LONGITUDE = "central_meridian";
    public static final String PARALLEL_1 = "standard_parallel_1";
    public static final String PARALLEL_2 = "standard_parallel_2";
    public static final String SCALE = "scale_factor";
    public static final String EASTING = "false_easting";
    public static final String NORTHING = "false_northing";
    public static final String AZIMUTH = "azimuth";
    public static final String GRID_ANGLE = "rectified_grid_angle";
    public static final String HEIGHT = "satellite_height";

    /** In degrees, by PROJ's names. GDAL knows a datum only with its meridian's name. */
    public static final Map<String, Double> MERIDIANS =
            Map.of("greenwich", 0.0, "paris", 2.33722917, "ferro", -17 - 40 / 60.0);

    public static final double DEGREE = Math.PI / 180;

    private Wkt1Builder() {}

    /** @param shift the seven terms of TOWGS84, or none */
    public static WktNode datum(String name, double radius, double inverseFlattening, List<Double> shift) {
        WktNode ellipsoid = WktNode.of("SPHEROID", "unnamed", radius, inverseFlattening);
        WktNode toWgs84 =
                new WktNode("TOWGS84", shift.stream().map(String::valueOf).toList(), List.of());
        return WktNode.of("DATUM", name)
                .withChildren(shift.isEmpty() ? Stream.of(ellipsoid) : Stream.of(ellipsoid, toWgs84));
    }

    /**
     * A system of longitude and latitude.
     *
     * @param meridian in degrees east of Greenwich
     * @param unit in radians
     */
    public static WktNode geographic(String name, WktNode datum, double meridian, double unit) {
        return WktNode.of("GEOGCS", name)
                .withChildren(Stream.of(
                        datum,
                        WktNode.of("PRIMEM", nameOf(meridian), meridian),
                        WktNode.of("UNIT", Math.abs(unit - DEGREE) < 1e-12 ? "degree" : "unit", unit)));
    }

    private static String nameOf(double meridian) {
        return MERIDIANS.entrySet().stream()
                .filter(known -> Math.abs(known.getValue() - meridian) < 1e-6)
                .map(known -> Character.toUpperCase(known.getKey().charAt(0))
                        + known.getKey().substring(1))
                .findFirst()
                .orElse("unnamed");
    }

    /**
     * A projected system.
     *
     * @param base in degrees
     * @param parameters in degrees and metres
     * @param unit in metres
     * @param backwards whether the axes run south and west
     */
    public static WktNode projected(
            String name,
            WktNode base,
            ProjectionMethod method,
            Map<String, Double> parameters,
            double unit,
            boolean backwards) {
        List<WktNode> parts = new ArrayList<>(List.of(base, WktNode.of("PROJECTION", method.wktName)));
        parameters.forEach((parameter, value) -> parts.add(WktNode.of(
                "PARAMETER",
                method.nameOf(parameter),
                List.of(EASTING, NORTHING).contains(parameter) ? value / unit : value)));
        parts.add(WktNode.of("UNIT", unit == 1 ? "metre" : "unit", unit));
        WktNode system = WktNode.of("PROJCS", name).withChildren(parts.stream());
        if (method == ProjectionMethod.KROVAK) {
            return backwards ? system.withAxes("SOUTH", "WEST") : system.withAxes("EAST", "NORTH");
        }
        if (backwards && method != ProjectionMethod.SOUTH_TRANSVERSE_MERCATOR) {
            throw new IllegalArgumentException("its axes run backwards");
        }
        return system;
    }
}
