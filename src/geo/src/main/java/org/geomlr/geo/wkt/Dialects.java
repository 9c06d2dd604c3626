package org.geomlr.geo.wkt;

import java.util.Map;
import java.util.stream.Stream;

/** Rewrites well-known text where GeoTools on one side, and GDAL and ESRI on the other, would read it differently. */
public final class Dialects {
    private static final double PARIS_DEGREES = 2.33722917;
    private static final double PARIS_GRADS = 2.5969213;

    /** By GeoTools' name of a projection. */
    private static final Map<String, String> GDAL_NAMES = Map.of(
            "Oblique_Mercator",
            "Hotine_Oblique_Mercator_Azimuth_Center",
            "Equidistant_Cylindrical",
            "Equirectangular",
            "CT_Equidistant_Conic",
            "Equidistant_Conic",
            "Lambert Cylindrical Equal Area (Spherical)",
            "Cylindrical_Equal_Area");

    private Dialects() {}

    public static WktNode forGeoTools(WktNode text) {
        WktNode system = withoutIdleAxes(text).without("EXTENSION").map(Dialects::parisInGrads);
        String projection = system.child("PROJECTION").name();
        if (projection.equalsIgnoreCase("Transverse_Mercator_South_Orientated")
                || (projection.equalsIgnoreCase("Transverse_Mercator") && system.parameter("Scale_Factor") == -1)) {
            return withProjection(system, "Transverse_Mercator")
                    .map(Dialects::positiveScale)
                    .withAxes("WEST", "SOUTH");
        }
        double latitude = system.parameter("Latitude_Of_Origin");
        if (projection.equalsIgnoreCase("Polar_Stereographic") && Math.abs(latitude) < 90) {
            // GDAL calls the latitude of true scale the latitude of origin.
            String pole = latitude > 0 ? "Stereographic_North_Pole" : "Stereographic_South_Pole";
            return renamed(withProjection(system, pole), "latitude_of_origin", "standard_parallel_1");
        }
        if (projection.equalsIgnoreCase("Krovak") && !Double.isNaN(system.parameter("X_Scale"))) {
            WktNode plain = system.withChildren(system.children().stream()
                    .filter(child -> !child.name().matches("(?i)[XY]_Scale|XY_Plane_Rotation")));
            return system.parameter("X_Scale") < 0 ? plain : plain.withAxes("SOUTH", "WEST");
        }
        if (projection.equalsIgnoreCase("Geostationary_Satellite")) {
            return geostationary(system, text.child("EXTENSION").toString().contains("+sweep=x"));
        }
        return system;
    }

    public static WktNode forGdal(WktNode text) {
        // GeoTools states one region's shift for the whole datum, and GDAL would prefer that to the right one.
        WktNode system =
                withoutIdleAxes(text.map(node -> node.epsgCode().isPresent() ? node.without("TOWGS84") : node));
        String projection = system.child("PROJECTION").name();
        if (projection.equals("Behrmann")) {
            // GeoTools forgets the parallel, which the name implies.
            return system.withChildren(
                    system.children().stream().filter(part -> !part.name().equals(Wkt1Builder.PARALLEL_1)));
        }
        String other = GDAL_NAMES.get(projection);
        if (other != null) {
            return withProjection(system, other);
        }
        return projection.endsWith("(variant B)") || projection.endsWith("_Pole")
                ? renamed(withProjection(system, "Polar_Stereographic"), "standard_parallel_1", "latitude_of_origin")
                : system;
    }

    /** GDAL gives the axis of the sweep in an extension, and ESRI as an option. */
    private static WktNode geostationary(WktNode system, boolean extensionSaysX) {

        double sweep = extensionSaysX || system.parameter("Option") == 1 ? 0 : 1;
        WktNode named =
                renamed(renamed(system, "Height", Wkt1Builder.HEIGHT), "Longitude_Of_Center", Wkt1Builder.LONGITUDE);
        return named.withChildren(named.children().stream()
                .filter(child -> !child.name().equalsIgnoreCase("Option"))
                .flatMap(child -> child.is("PROJECTION")
                        ? Stream.of(child, WktNode.of("PARAMETER", "sweep", sweep))
                        : Stream.of(child)));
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
}
