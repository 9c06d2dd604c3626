package org.geomlr.geo.crs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.geomlr.geo.wkt.ProjectionMethod;
import org.geomlr.geo.wkt.Wkt1Builder;
import org.geomlr.geo.wkt.WktNode;

/** Puts a PROJ string, such as {@code +proj=utm +zone=33 +datum=WGS84}, into well-known text. Every term must be understood. */
final class ProjString {
    private static final Set<String> IDLE =
            Set.of("no_defs", "type", "wktext", "vunits", "geoidgrids", "nadgrids", "over");
    private static final Set<String> GEOGRAPHIC = Set.of("longlat", "latlong", "lonlat", "latlon");

    /** The radius and the inverse flattening. */
    private static final Map<String, List<Double>> ELLIPSOIDS = Map.ofEntries(
            Map.entry("WGS84", List.of(6378137.0, 298.257223563)),
            Map.entry("GRS80", List.of(6378137.0, 298.257222101)),
            Map.entry("WGS72", List.of(6378135.0, 298.26)),
            Map.entry("WGS66", List.of(6378145.0, 298.25)),
            Map.entry("GRS67", List.of(6378160.0, 298.247167427)),
            Map.entry("aust_SA", List.of(6378160.0, 298.25)),
            Map.entry("intl", List.of(6378388.0, 297.0)),
            Map.entry("krass", List.of(6378245.0, 298.3)),
            Map.entry("helmert", List.of(6378200.0, 298.3)),
            Map.entry("bessel", List.of(6377397.155, 299.1528128)),
            Map.entry("bess_nam", List.of(6377483.865, 299.1528128)),
            Map.entry("airy", List.of(6377563.396, 299.3249646)),
            Map.entry("mod_airy", List.of(6377340.189, 299.3249646)),
            Map.entry("clrk66", List.of(6378206.4, 294.978698213898)),
            Map.entry("clrk80", List.of(6378249.145, 293.4663)),
            Map.entry("clrk80ign", List.of(6378249.2, 293.466021293627)),
            Map.entry("evrst30", List.of(6377276.345, 300.8017)),
            Map.entry("evrst48", List.of(6377304.063, 300.8017)),
            Map.entry("evrst69", List.of(6377295.664, 300.8017)),
            Map.entry("evrstSS", List.of(6377298.556, 300.8017)),
            Map.entry("IAU76", List.of(6378140.0, 298.257)),
            Map.entry("sphere", List.of(6370997.0, 0.0)));

    /** The name and the ellipsoid. */
    private static final Map<String, List<String>> DATUMS = Map.of(
            "WGS84", List.of("WGS_1984", "WGS84"),
            "NAD83", List.of("North_American_Datum_1983", "GRS80"),
            "NAD27", List.of("North_American_Datum_1927", "clrk66"),
            "GGRS87", List.of("Greek_Geodetic_Reference_System_1987", "GRS80"),
            "potsdam", List.of("Deutsches_Hauptdreiecksnetz", "bessel"),
            "hermannskogel", List.of("Militar_Geographische_Institut", "bessel"),
            "carthage", List.of("Carthage", "clrk80ign"),
            "ire65", List.of("TM65", "mod_airy"),
            "nzgd49", List.of("New_Zealand_Geodetic_Datum_1949", "intl"),
            "OSGB36", List.of("OSGB_1936", "airy"));

    private static final Map<String, Double> UNITS =
            Map.of("m", 1.0, "km", 1000.0, "ft", 0.3048, "us-ft", 1200.0 / 3937, "yd", 0.9144);

    /** Those that have not been used yet. */
    private final Map<String, String> terms = new HashMap<>();

    private final Map<String, Double> parameters = new LinkedHashMap<>();

    private ProjString(String text) {
        for (String term : text.strip().split("\\s+", -1)) {
            String[] pair = term.replaceFirst("^\\+", "").split("=", 2);
            terms.putIfAbsent(pair[0], pair.length == 2 ? pair[1] : "");
        }
        terms.keySet().removeAll(IDLE);
    }

    static boolean isOne(String text) {
        return text.startsWith("+") || text.startsWith("proj=");
    }

    /** @throws IllegalArgumentException with a clause that says what is not understood */
    static WktNode convert(String text) {
        ProjString string = new ProjString(text);
        WktNode system = string.system();
        string.terms.keySet().stream().sorted().findFirst().ifPresent(key -> {
            throw new IllegalArgumentException("its term +" + key + " is not known");
        });
        return system;
    }

    private WktNode system() {
        String name = take("proj", "");
        WktNode base = geographic();
        double unit = number("to_meter", lookUp(UNITS, "units", "m"));
        if (GEOGRAPHIC.contains(name)) {
            return base;
        }
        String axes = take("axis", "enu");
        ProjectionMethod method = name.equals("utm") ? utm() : method(name);
        if (method == ProjectionMethod.TRANSVERSE_MERCATOR && axes.equals("wsu")) {
            method = ProjectionMethod.SOUTH_TRANSVERSE_MERCATOR;
        } else if (!axes.equals("enu") && !(method == ProjectionMethod.KROVAK && axes.equals("swu"))) {
            throw new IllegalArgumentException("its term +axis=" + axes + " is not known");
        }
        return Wkt1Builder.projected("unknown", base, method, parameters, unit, !axes.equals("enu"));
    }

    private WktNode geographic() {
        boolean given = Stream.of("datum", "ellps", "R", "a", "towgs84").anyMatch(terms::containsKey);
        List<String> datum = terms.containsKey("datum") ? lookUp(DATUMS, "datum", "") : List.of("unknown", "WGS84");
        List<Double> ellipsoid = lookUp(ELLIPSOIDS, "ellps", datum.get(1));
        double radius = number("a", ellipsoid.get(0));
        double inverseFlattening = radius == ellipsoid.get(0) ? ellipsoid.get(1) : 0;
        if (terms.containsKey("b")) {
            double minor = number("b", radius);
            inverseFlattening = minor == radius ? 0 : radius / (radius - minor);
        }
        inverseFlattening = number("rf", inverseFlattening);
        if (terms.containsKey("R")) {
            radius = number("R", radius);
            inverseFlattening = 0;
        }
        String name = given ? datum.get(0) : "WGS_1984";
        double meridian = Wkt1Builder.MERIDIANS.containsKey(terms.getOrDefault("pm", ""))
                ? lookUp(Wkt1Builder.MERIDIANS, "pm", "")
                : number("pm", 0);
        return Wkt1Builder.geographic(
                name, Wkt1Builder.datum(name, radius, inverseFlattening, shift()), meridian, Wkt1Builder.DEGREE);
    }

    private List<Double> shift() {
        List<Double> shift = new ArrayList<>();
        if (terms.containsKey("towgs84")) {
            Stream.of(take("towgs84", "").split(",", 7)).forEach(term -> shift.add(parse("towgs84", term)));
            while (shift.size() < 7) {
                shift.add(0.0);
            }
        }
        return shift;
    }

    private ProjectionMethod utm() {
        double zone = number("zone", 0);
        if (zone < 1 || zone > Utm.ZONES || zone != Math.rint(zone)) {
            throw new IllegalArgumentException("it lacks a +zone from 1 to 60");
        }
        Utm utm = new Utm((int) zone, terms.remove("south") != null);
        parameters.put(Wkt1Builder.LONGITUDE, (double) utm.centralMeridian());
        parameters.put(Wkt1Builder.SCALE, Utm.SCALE);
        parameters.put(Wkt1Builder.EASTING, Utm.FALSE_EASTING);
        parameters.put(Wkt1Builder.NORTHING, (double) utm.falseNorthing());
        return ProjectionMethod.TRANSVERSE_MERCATOR;
    }

    private ProjectionMethod method(String name) {
        ProjectionMethod method = ProjectionMethod.inProj(name)
                .orElseThrow(() -> new IllegalArgumentException("its projection \"" + name + "\" is not known"));
        parameters.put(Wkt1Builder.LONGITUDE, number("lonc", number("lon_0", 0)));
        copy("lat_0", Wkt1Builder.LATITUDE, 0);
        copy("lat_1", Wkt1Builder.PARALLEL_1, Double.NaN);
        copy("lat_ts", Wkt1Builder.PARALLEL_1, 0);
        copy("lat_2", Wkt1Builder.PARALLEL_2, Double.NaN);
        copy("k", Wkt1Builder.SCALE, 1);
        copy("k_0", Wkt1Builder.SCALE, 1);
        copy("alpha", Wkt1Builder.AZIMUTH, Double.NaN);
        copy("gamma", Wkt1Builder.GRID_ANGLE, Double.NaN);
        copy("h", Wkt1Builder.HEIGHT, Double.NaN);
        copy("x_0", Wkt1Builder.EASTING, 0);
        copy("y_0", Wkt1Builder.NORTHING, 0);
        return variant(method, name);
    }

    /** PROJ has one name for several methods, which their parameters tell apart. */
    private ProjectionMethod variant(ProjectionMethod method, String name) {
        double latitude = parameters.getOrDefault(Wkt1Builder.LATITUDE, 0.0);
        Double parallel = parameters.get(Wkt1Builder.PARALLEL_1);
        switch (method) {
            case SECANT_LAMBERT -> {
                if (parallel != null && !parameters.containsKey(Wkt1Builder.PARALLEL_2)) {
                    parameters.putIfAbsent(Wkt1Builder.LATITUDE, parallel);
                    parameters.put(Wkt1Builder.PARALLEL_2, parallel);
                }
                if (parallel != null
                        && Stream.of(Wkt1Builder.LATITUDE, Wkt1Builder.PARALLEL_2)
                                .map(parameters::get)
                                .allMatch(parallel::equals)) {
                    parameters.keySet().removeAll(Set.of(Wkt1Builder.PARALLEL_1, Wkt1Builder.PARALLEL_2));
                    return ProjectionMethod.TANGENT_LAMBERT;
                }
            }
            case TANGENT_MERCATOR -> {
                return parallel == null ? method : ProjectionMethod.SECANT_MERCATOR;
            }
            case STEREOGRAPHIC -> {
                if (Math.abs(latitude) == 90) {
                    parameters.remove(Wkt1Builder.PARALLEL_1);
                    parameters.put(
                            Wkt1Builder.LATITUDE, Math.copySign(Objects.requireNonNullElse(parallel, 90.0), latitude));
                    return ProjectionMethod.POLAR;
                }
            }
            case CENTRED_HOTINE -> {
                parameters.putIfAbsent(Wkt1Builder.SCALE, 1.0);
                if (name.equals("somerc")) {
                    parameters.put(Wkt1Builder.AZIMUTH, 90.0);
                }
                parameters.putIfAbsent(
                        Wkt1Builder.GRID_ANGLE, parameters.getOrDefault(Wkt1Builder.AZIMUTH, Double.NaN));
                return terms.remove("no_uoff") == null ? method : ProjectionMethod.HOTINE;
            }
            case KROVAK -> {
                parameters.putIfAbsent(Wkt1Builder.PARALLEL_1, 78.5);
                if (!parameters.containsKey(Wkt1Builder.LATITUDE)) {
                    throw new IllegalArgumentException("it lacks +lat_0");
                }
            }
            case ALBERS, EQUIDISTANT_CONIC -> {
                parameters.putIfAbsent(Wkt1Builder.PARALLEL_1, 0.0);
                parameters.putIfAbsent(Wkt1Builder.PARALLEL_2, 0.0);
            }
            case GEOSTATIONARY -> terms.remove("sweep", "y");
            default -> {}
        }
        return method;
    }

    /** An idle value is left out, since a method may not have the parameter. */
    private void copy(String key, String parameter, double idle) {
        if (terms.containsKey(key)) {
            double value = number(key, idle);
            if (value != idle || (key.equals("lat_0") && terms.containsKey("lat_1"))) {
                parameters.put(parameter, value);
            }
        }
    }

    private <T> T lookUp(Map<String, T> table, String key, String fallback) {
        String name = take(key, fallback);
        T value = table.get(name);
        if (value == null) {
            throw new IllegalArgumentException("its term +" + key + "=" + name + " is not known");
        }
        return value;
    }

    private double number(String key, double fallback) {
        return terms.containsKey(key) ? parse(key, take(key, "")) : fallback;
    }

    private String take(String key, String fallback) {
        return Objects.requireNonNullElse(terms.remove(key), fallback);
    }

    private static double parse(String key, String text) {
        if (!text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
            throw new IllegalArgumentException("its term +" + key + " is not a plain number");
        }
        return Double.parseDouble(text);
    }
}
