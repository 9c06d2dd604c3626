package org.geomlr.geo.crs;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.geomlr.geo.text.Words;
import org.geomlr.geo.wkt.WktNode;

/**
 * The systems that most images and labels are in: WGS 84, its UTM zones and Web Mercator. They are recognised and written
 * without GeoTools, by their datum and parameters and not by the name of the whole, but for Web Mercator.
 */
final class CommonSystems {
    static final int WGS84 = 4326;
    static final int WEB_MERCATOR = 3857;

    /** EASE-Grid 2.0 Global, which GeoTools cannot build from its database. */
    static final int EASE_GRID = 6933;

    private static final Set<String> DATUM_NAMES = Set.of(
            "wgs1984", "wgs84", "dwgs1984", "dwgs84", "worldgeodeticsystem1984", "worldgeodeticsystem1984ensemble");
    private static final String OGC_GEOGRAPHIC =
            "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563,AUTHORITY[\"EPSG\",\"7030\"]],"
                    + "AUTHORITY[\"EPSG\",\"6326\"]],PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433],"
                    + "AUTHORITY[\"EPSG\",\"4326\"]]";
    private static final String ESRI_GEOGRAPHIC =
            "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],"
                    + "PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]";
    private static final String ESRI_WEB_MERCATOR =
            "PROJCS[\"WGS_1984_Web_Mercator_Auxiliary_Sphere\"," + ESRI_GEOGRAPHIC
                    + ",PROJECTION[\"Mercator_Auxiliary_Sphere\"],PARAMETER[\"False_Easting\",0.0],"
                    + "PARAMETER[\"False_Northing\",0.0],PARAMETER[\"Central_Meridian\",0.0],"
                    + "PARAMETER[\"Standard_Parallel_1\",0.0],PARAMETER[\"Auxiliary_Sphere_Type\",0.0],UNIT[\"Meter\",1.0]]";

    private CommonSystems() {}

    static OptionalInt recognise(WktNode system) {
        if (system.is("GEOGCS")) {
            return isWgs84(system) ? OptionalInt.of(WGS84) : OptionalInt.empty();
        }
        if (!system.is("PROJCS")
                || !isWgs84(system.child("GEOGCS"))
                || system.child("UNIT").number(1) != 1
                || !system.all("AXIS").allMatch(axis -> axis.toString().matches("(?is).*,(EAST|NORTH)]"))) {
            return OptionalInt.empty();
        }
        Map<String, Double> parameters = new HashMap<>();
        system.all("PARAMETER")
                .filter(parameter -> parameter.number(1) != 0)
                .forEach(parameter -> parameters.put(Words.key(parameter.name()), parameter.number(1)));
        return switch (Words.key(system.child("PROJECTION").name())) {
            case "transversemercator", "gausskruger" -> utmCode(parameters);
            case "mercatorauxiliarysphere", "popularvisualisationpseudomercator" ->
                parameters.isEmpty() ? OptionalInt.of(WEB_MERCATOR) : OptionalInt.empty();
            case "mercator", "mercator1sp", "mercator2sp" -> {
                parameters.remove("scalefactor", 1.0);
                yield isOnSphere(system) && parameters.isEmpty() ? OptionalInt.of(WEB_MERCATOR) : OptionalInt.empty();
            }
            default -> OptionalInt.empty();
        };
    }

    static Optional<String> ogcText(int code) {
        if (code == WGS84) {
            return Optional.of(OGC_GEOGRAPHIC);
        }
        if (code == EASE_GRID) {
            return Optional.of(
                    "PROJCS[\"WGS 84 / NSIDC EASE-Grid 2.0 Global\"," + OGC_GEOGRAPHIC
                            + ",PROJECTION[\"Cylindrical_Equal_Area\"],PARAMETER[\"standard_parallel_1\",30],PARAMETER[\"central_meridian\",0],"
                            + "PARAMETER[\"false_easting\",0],PARAMETER[\"false_northing\",0],UNIT[\"metre\",1],AUTHORITY[\"EPSG\",\"6933\"]]");
        }
        return Utm.of(code)
                .map(utm -> "PROJCS[\"WGS 84 / UTM zone " + utm.label() + "\"," + OGC_GEOGRAPHIC + projection(utm)
                        + ",UNIT[\"metre\",1],AXIS[\"Easting\",EAST],AXIS[\"Northing\",NORTH],AUTHORITY[\"EPSG\",\""
                        + code + "\"]]");
    }

    static Optional<String> esriText(int code) {
        return switch (code) {
            case WGS84 -> Optional.of(ESRI_GEOGRAPHIC);
            case WEB_MERCATOR -> Optional.of(ESRI_WEB_MERCATOR);
            default ->
                Utm.of(code)
                        .map(utm -> "PROJCS[\"WGS_1984_UTM_Zone_" + utm.label() + "\"," + ESRI_GEOGRAPHIC
                                + projection(utm) + ",UNIT[\"Meter\",1.0]]");
        };
    }

    private static String projection(Utm utm) {
        return ",PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"false_easting\",500000],PARAMETER[\"false_northing\","
                + utm.falseNorthing() + "],PARAMETER[\"central_meridian\"," + utm.centralMeridian()
                + "],PARAMETER[\"scale_factor\",0.9996],PARAMETER[\"latitude_of_origin\",0]";
    }

    /** GDAL describes Web Mercator as the ordinary Mercator, and corrects that in an extension or only by its name. */
    private static boolean isOnSphere(WktNode system) {
        return system.child("EXTENSION").toString().contains("+a=6378137 +b=6378137")
                || Words.key(system.name())
                        .matches(".*((pseudo|web|google|spherical)mercator|googlemaps|popularvisuali[sz]ation).*");
    }

    private static boolean isWgs84(WktNode geographic) {
        WktNode datum = geographic.child("DATUM");
        WktNode ellipsoid = datum.child("SPHEROID");
        return DATUM_NAMES.contains(Words.key(datum.name()))
                && datum.child("TOWGS84").values().stream().allMatch(value -> value.matches("-?0(\\.0*)?"))
                && ellipsoid.number(1) == Spheroid.WGS84.radius()
                && Math.abs(ellipsoid.number(2) - 1 / Spheroid.WGS84.flattening()) < 1e-5
                && geographic.child("PRIMEM").number(1) == 0
                && Math.abs(geographic.child("UNIT").number(1) - Math.toRadians(1)) < 1e-10;
    }

    /** The parameters are those that are not zero. */
    private static OptionalInt utmCode(Map<String, Double> parameters) {
        double zone = (parameters.getOrDefault("centralmeridian", 0.0) + 183) / 6;
        Utm utm = new Utm((int) zone, parameters.containsKey("falsenorthing"));
        Map<String, Double> expected = new HashMap<>(
                Map.of("falseeasting", Utm.FALSE_EASTING, "scalefactor", Utm.SCALE, "centralmeridian", (double)
                        utm.centralMeridian()));
        if (utm.south()) {
            expected.put("falsenorthing", (double) utm.falseNorthing());
        }
        return zone >= 1 && zone <= Utm.ZONES && parameters.equals(expected)
                ? OptionalInt.of(utm.code())
                : OptionalInt.empty();
    }
}
