package org.geomlr.geo.wkt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geomlr.geo.text.Words;

/** Puts well-known text of version 2, which QGIS and GDAL 3 write, into version 1. */
public final class Wkt2Converter {
    private static final String[] GEOGRAPHIC = {"GEOGCRS", "GEOGRAPHICCRS", "GEODCRS", "GEODETICCRS"};
    private static final String[] UNITS = {"LENGTHUNIT", "ANGLEUNIT", "SCALEUNIT", "UNIT"};
    private static final String[] TERMS = {
        "xaxistranslation", "yaxistranslation", "zaxistranslation", "xaxisrotation", "yaxisrotation", "zaxisrotation"
    };

    /** The first pattern that a parameter's plain name matches decides. */
    private static final List<Map.Entry<String, String>> PARAMETERS = List.of(
            Map.entry("scalefactor.*", Wkt1Builder.SCALE),
            Map.entry("falseeasting|eastingat.*", Wkt1Builder.EASTING),
            Map.entry("falsenorthing|northingat.*", Wkt1Builder.NORTHING),
            Map.entry("latitudeof(1st|pseudo)standardparallel", Wkt1Builder.PARALLEL_1),
            Map.entry("latitudeof2ndstandardparallel", Wkt1Builder.PARALLEL_2),
            Map.entry("latitudeof(.*origin|projectioncent(re|er)|standardparallel)", Wkt1Builder.LATITUDE),
            Map.entry("longitudeof(.*origin|projectioncent(re|er))", Wkt1Builder.LONGITUDE),
            Map.entry("azimuth.*|colatitudeofconeaxis", Wkt1Builder.AZIMUTH),
            Map.entry("anglefromrectifiedtoskewgrid", Wkt1Builder.GRID_ANGLE),
            Map.entry("satelliteheight", Wkt1Builder.HEIGHT));

    private Wkt2Converter() {}

    /** @throws IllegalArgumentException with a clause that says what cannot be put so */
    public static WktNode convert(WktNode whole) {
        WktNode system = whole.horizontal();
        List<Double> shift = shift(whole);
        if (system.is(GEOGRAPHIC) && system.child("CS").name().equalsIgnoreCase("ellipsoidal")) {
            if (system.all("DERIVINGCONVERSION").findAny().isPresent()) {
                throw new IllegalArgumentException("it has a rotated pole");
            }
            return geographic(system, shift, axisUnit(system, Wkt1Builder.DEGREE));
        }
        if (!system.is("PROJCRS", "PROJECTEDCRS")) {
            throw new IllegalArgumentException("it is not a system of map coordinates");
        }
        WktNode base = system.child("BASEGEOGCRS", "BASEGEODCRS");
        WktNode conversion = system.child("CONVERSION");
        String name = conversion.child("METHOD", "PROJECTION").name();
        ProjectionMethod method = method(name, base);
        double unit = axisUnit(system, 1);
        Map<String, Double> parameters = new LinkedHashMap<>();
        conversion.all("PARAMETER").forEach(parameter -> add(parameter, unit, parameters));

        boolean backwards = system.all("AXIS").anyMatch(axis -> axis.text(1).equalsIgnoreCase("west"));
        return Wkt1Builder.projected(
                system.name(), geographic(base, shift, Wkt1Builder.DEGREE), method, parameters, unit, backwards);
    }

    private static ProjectionMethod method(String name, WktNode base) {
        boolean sphere = datum(base).child("ELLIPSOID", "SPHEROID").number(2) == 0;
        return ProjectionMethod.inVersion2(sphere ? name.replace("(Spherical)", "") : name)
                .orElseThrow(() -> new IllegalArgumentException("its projection \"" + name + "\" is not known"));
    }

    private static void add(WktNode parameter, double lengthUnit, Map<String, Double> parameters) {
        String name = PARAMETERS.stream()
                .filter(entry -> Words.key(parameter.name()).matches(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException("its parameter \"" + parameter.name() + "\" is not known"));
        double factor =
                switch (name) {
                    case Wkt1Builder.SCALE -> unit(parameter, 1);
                    case Wkt1Builder.EASTING, Wkt1Builder.NORTHING, Wkt1Builder.HEIGHT -> unit(parameter, lengthUnit);
                    default -> degrees(parameter);
                };
        parameters.put(name, parameter.number(1) * factor);
    }

    private static WktNode datum(WktNode system) {
        return system.child("DATUM", "ENSEMBLE", "GEODETICDATUM", "TRF");
    }

    private static WktNode geographic(WktNode system, List<Double> shift, double unit) {
        WktNode ellipsoid = datum(system).child("ELLIPSOID", "SPHEROID");
        WktNode datum = Wkt1Builder.datum(
                datum(system).name(), ellipsoid.number(1) * unit(ellipsoid, 1), ellipsoid.number(2), shift);
        WktNode meridian = system.child("PRIMEM", "PRIMEMERIDIAN");
        double longitude = meridian.values().isEmpty() ? 0 : meridian.number(1) * degrees(meridian);
        return Wkt1Builder.geographic(system.name(), datum, longitude, unit);
    }

    /** The seven terms of a transformation to WGS 84 that is bound to the system, or none. */
    private static List<Double> shift(WktNode whole) {
        WktNode bound = whole.child("ABRIDGEDTRANSFORMATION");
        String method = Words.key(bound.child("METHOD").name());
        String target = whole.child("TARGETCRS").child(GEOGRAPHIC).name();
        if (!method.matches("(geocentrictranslations|positionvector|coordinateframe).*")
                || !Words.key(target).equals("wgs84")) {
            return List.of();
        }
        List<Double> terms = new ArrayList<>();
        for (String term : TERMS) {
            boolean reversed = term.endsWith("rotation") && method.startsWith("coordinateframe");
            terms.add((reversed ? -1 : 1) * value(bound, term, 0));
        }
        terms.add((value(bound, "scaledifference", 1) - 1) * 1e6);
        return terms;
    }

    private static double value(WktNode transformation, String name, double fallback) {
        double value = transformation.parameter(name);
        return Double.isNaN(value) ? fallback : value;
    }

    private static double axisUnit(WktNode system, double fallback) {
        return unit(
                Stream.concat(system.all("AXIS"), Stream.of(system))
                        .filter(node -> node.all(UNITS).findAny().isPresent())
                        .findFirst()
                        .orElse(system),
                fallback);
    }

    /** The degrees in the unit of an angle: exactly one for the degree, however it is rounded. */
    private static double degrees(WktNode angle) {
        double degrees = unit(angle, Wkt1Builder.DEGREE) / Wkt1Builder.DEGREE;
        return Math.abs(degrees - 1) < 1e-9 ? 1 : degrees;
    }

    private static double unit(WktNode node, double fallback) {
        return node.all(UNITS).mapToDouble(unit -> unit.number(1)).findFirst().orElse(fallback);
    }
}
