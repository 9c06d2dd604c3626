package org.geomlr.geo.crs;

import java.util.List;
import java.util.stream.Stream;

/** Rewrites well-known text where GeoTools on one side, and GDAL and ESRI on the other, would read it differently. */
final class Dialects {
    private static final double PARIS_DEGREES = 2.33722917;
    private static final double PARIS_GRADS = 2.5969213;

    private Dialects() {}

    static WktNode forGeoTools(WktNode text) {
        WktNode system = withoutIdleAxes(text).without("EXTENSION").map(Dialects::parisInGrads);
        String projection = system.child("PROJECTION").name();
        if (projection.equalsIgnoreCase("Transverse_Mercator_South_Orientated")
                || (projection.equalsIgnoreCase("Transverse_Mercator") && parameter(system, "Scale_Factor") == -1)) {
            return withAxes(
                    withProjection(system, "Transverse_Mercator").map(Dialects::positiveScale), "WEST", "SOUTH");
        }
        double latitude = parameter(system, "Latitude_Of_Origin");
        if (projection.equalsIgnoreCase("Polar_Stereographic") && Math.abs(latitude) < 90) {
            // GDAL calls the latitude of true scale the latitude of origin.
            String pole = latitude > 0 ? "Stereographic_North_Pole" : "Stereographic_South_Pole";
            return renamed(withProjection(system, pole), "latitude_of_origin", "standard_parallel_1");
        }
        if (projection.equalsIgnoreCase("Krovak") && !Double.isNaN(parameter(system, "X_Scale"))) {
            WktNode plain = system.withChildren(system.children().stream()
                    .filter(child -> !child.name().matches("(?i)[XY]_Scale|XY_Plane_Rotation")));
            return parameter(system, "X_Scale") < 0 ? plain : withAxes(plain, "SOUTH", "WEST");
        }
        return system;
    }

    static WktNode forGdal(WktNode text) {
        // GeoTools states one region's shift for the whole datum, and GDAL would prefer that to the right one.
        WktNode system = withoutIdleAxes(text.epsgCode().isPresent() ? text.without("TOWGS84") : text);
        String projection = system.child("PROJECTION").name();
        if (projection.equals("Oblique_Mercator")) {
            return withProjection(system, "Hotine_Oblique_Mercator_Azimuth_Center");
        }
        return projection.endsWith("(variant B)") || projection.endsWith("_Pole")
                ? renamed(withProjection(system, "Polar_Stereographic"), "standard_parallel_1", "latitude_of_origin")
                : system;
    }

    /** Files hold easting first whatever the axes say, so those matter only where they run backwards. */
    private static WktNode withoutIdleAxes(WktNode system) {
        return system.all("AXIS").anyMatch(axis -> axis.values().contains("WEST")) ? system : system.without("AXIS");
    }

    /** They give the meridian in degrees even where the unit of the system is the grad. */
    private static WktNode parisInGrads(WktNode node) {
        if (!node.is("GEOGCS")
                || !(Math.abs(node.child("PRIMEM").number(1) - PARIS_DEGREES) < 1e-4)
                || !(Math.abs(node.child("UNIT").number(1) - Math.PI / 200) < 1e-8)) {
            return node;
        }
        return node.map(part -> part.is("PRIMEM") ? WktNode.of("PRIMEM", "Paris", PARIS_GRADS) : part);
    }

    private static WktNode positiveScale(WktNode node) {
        return node.name().equalsIgnoreCase("scale_factor")
                ? WktNode.of("PARAMETER", node.name(), Math.abs(node.number(1)))
                : node;
    }

    private static WktNode withProjection(WktNode system, String name) {
        return system.map(node -> node.is("PROJECTION") ? node.named(name).without("AUTHORITY") : node);
    }

    private static WktNode renamed(WktNode system, String parameter, String name) {
        return system.map(node -> node.name().equalsIgnoreCase(parameter) ? node.named(name) : node);
    }

    private static WktNode withAxes(WktNode system, String x, String y) {
        return system.withChildren(Stream.concat(
                system.children().stream().filter(child -> !child.is("AXIS", "AUTHORITY")),
                Stream.of(x, y).map(way -> new WktNode("AXIS", List.of('"' + way + '"', way), List.of()))));
    }

    /** NaN if absent. */
    private static double parameter(WktNode system, String name) {
        return system.all("PARAMETER")
                .filter(parameter -> parameter.name().equalsIgnoreCase(name))
                .mapToDouble(parameter -> parameter.number(1))
                .findFirst()
                .orElse(Double.NaN);
    }
}
