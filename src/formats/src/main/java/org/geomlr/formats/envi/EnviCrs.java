package org.geomlr.formats.envi;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.message.Notice;
import org.geomlr.formats.raster.HeaderNumbers;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.crs.WellKnownText;
import org.geomlr.geo.text.Words;

/** The system of a header that has no well-known text, from ENVI's own names and numbers. */
final class EnviCrs {
    private static final String PROJECTION_INFO = "projection info";
    private static final String DEGREES = "PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433]";

    private static final Datum WGS84 = new Datum("WGS_1984", 4326, 6378137, 298.257223563, 32600, 1, 60);
    private static final Datum NAD27 =
            new Datum("North_American_Datum_1927", 4267, 6378206.4, 294.978698213898, 26700, 1, 22);
    private static final Datum NAD83 =
            new Datum("North_American_Datum_1983", 4269, 6378137, 298.257222101, 26900, 1, 23);
    private static final Datum ETRS89 =
            new Datum("European_Terrestrial_Reference_System_1989", 4258, 6378137, 298.257222101, 25800, 28, 37);

    /** By ENVI's name, reduced to letters and digits. */
    private static final Map<String, Datum> DATUMS = Map.ofEntries(
            Map.entry("wgs84", WGS84),
            Map.entry("wgs1984", WGS84),
            Map.entry("northamerica1927", NAD27),
            Map.entry("nad27", NAD27),
            Map.entry("northamerica1983", NAD83),
            Map.entry("nad83", NAD83),
            Map.entry("etrs89", ETRS89),
            Map.entry("wgs72", new Datum("WGS_1972", 4322, 6378135, 298.26, 32200, 1, 60)),
            Map.entry("european1950", new Datum("European_Datum_1950", 4230, 6378388, 297, 23000, 28, 38)),
            Map.entry(
                    "ordnancesurveyofgreatbritain36", new Datum("OSGB_1936", 4277, 6377563.396, 299.3249646, 0, 1, 0)),
            Map.entry("sad69brazil", new Datum("South_American_Datum_1969", 4618, 6378160, 298.25, 0, 1, 0)),
            Map.entry(
                    "geocentricdatumofaustralia1994",
                    new Datum("Geocentric_Datum_of_Australia_1994", 4283, 6378137, 298.257222101, 0, 1, 0)));

    private static final String ORIGIN = "latitude_of_origin central_meridian false_easting false_northing";
    private static final String CENTRE = "latitude_of_center longitude_of_center false_easting false_northing";
    private static final String PARALLELS = " standard_parallel_1 standard_parallel_2";

    /** By ENVI's number. Each has the parameters that follow the ellipsoid's axes in {@code projection info}. */
    private static final Map<String, Method> METHODS = Map.of(
            "3",
            new Method("Transverse_Mercator", ORIGIN + " scale_factor"),
            "4",
            new Method("Lambert_Conformal_Conic_2SP", ORIGIN + PARALLELS),
            "7",
            new Method("Stereographic", ORIGIN + " scale_factor"),
            "9",
            new Method("Albers_Conic_Equal_Area", ORIGIN + PARALLELS),
            "10",
            new Method("Polyconic", ORIGIN),
            "11",
            new Method("Lambert_Azimuthal_Equal_Area", CENTRE),
            "12",
            new Method("Azimuthal_Equidistant", CENTRE),
            "16",
            new Method("Sinusoidal", "central_meridian false_easting false_northing"),
            "31",
            new Method(
                    "Polar Stereographic (variant B)",
                    "standard_parallel_1 central_meridian false_easting false_northing"));

    private static final Map<String, Double> METRES_PER_UNIT = Map.of(
            "", 1.0, "meters", 1.0, "metres", 1.0, "km", 1000.0, "feet", 0.3048, "yards", 0.9144, "miles", 1609.344);

    /**
     * @param code the EPSG code of its geographic system, or 0
     * @param utm plus a northern zone from {@code firstZone} to {@code lastZone}, an EPSG code
     */
    private record Datum(
            String name, int code, double major, double inverseFlattening, int utm, int firstZone, int lastZone) {
        String wkt() {
            return "GEOGCS[\"" + name + "\",DATUM[\"" + name + "\",SPHEROID[\"unnamed\"," + major + ","
                    + inverseFlattening + "]]," + DEGREES + (code == 0 ? "" : ",AUTHORITY[\"EPSG\",\"" + code + "\"]")
                    + "]";
        }
    }

    private record Method(String name, String parameterNames) {
        List<String> parameters() {
            return List.of(parameterNames.split(" ", -1));
        }
    }

    private final EnviHeader header;
    private final MapInfo info;

    private EnviCrs(EnviHeader header, MapInfo info) {
        this.header = header;
        this.info = info;
    }

    /** Nothing for ENVI's arbitrary coordinates, or for degrees on no datum. */
    static Optional<Crs> of(EnviHeader header, MapInfo info, Consumer<Notice> notices) {
        EnviCrs crs = new EnviCrs(header, info);
        if (info.projection().startsWith("utm")) {
            return Optional.of(crs.utm(notices));
        }
        if (info.projection().startsWith("geographic")) {
            return info.detail(0).isEmpty() ? Optional.empty() : Optional.of(crs.geographic());
        }
        if (header.has(PROJECTION_INFO)) {
            return Optional.of(crs.projected());
        }
        if (info.projection().startsWith("state plane")) {
            throw crs.unknown("a State Plane zone");
        }
        return Optional.empty();
    }

    /** As in GDAL, the unit of the grid overrides that of a declared system. ENVI has one name for both kinds of foot. */
    static Crs inUnitOf(MapInfo info, Crs declared) {
        Double metres = info.units().isEmpty() ? null : METRES_PER_UNIT.get(info.units());
        try {
            return metres == null ? declared : WellKnownText.inUnit(declared, metres, 1e-4);
        } catch (InputException refusedWhenNeeded) {
            return declared;
        }
    }

    private Crs geographic() {

        return Crs.epsg(datum(info.detail(0), WGS84).code());
    }

    private Crs utm(Consumer<Notice> notices) {
        int zone = info.detail(0).matches("\\d{1,2}") ? Integer.parseInt(info.detail(0)) : 0;
        boolean north = info.detail(1).startsWith("n");
        if (zone < 1 || zone > 60 || !(north || info.detail(1).startsWith("s"))) {
            throw info.fault("lacks a UTM zone from 1 to 60, then North or South");
        }
        // ENVI's default datum is that of North America in 1927, which means nothing elsewhere.
        Datum datum = datum(info.detail(2), north && zone <= NAD27.lastZone() ? NAD27 : WGS84);
        if (info.detail(2).isEmpty()) {
            notices.accept(
                    Notice.warning(
                            header.name() + " names no datum for its UTM zone, so "
                                    + datum.name().replace('_', ' ')
                                    + " is assumed. On another, places may be 200 m off: add its name, such as WGS-84, to \"map info\"."));
        }
        if (metresPerUnit() == 1
                && zone >= datum.firstZone()
                && zone <= datum.lastZone()
                && (north || datum.lastZone() == 60)) {
            return Crs.epsg(datum.utm() + zone + (north ? 0 : 100));
        }
        double[] values = {0, 6 * zone - 183, 500_000, north ? 0 : 10_000_000, 0.9996};
        return wkt(datum, Objects.requireNonNull(METHODS.get("3")), values);
    }

    private Crs projected() {
        List<String> items = header.list(PROJECTION_INFO);
        Method method = items.isEmpty() ? null : METHODS.get(items.get(0));
        if (method == null) {
            throw unknown("a projection");
        }
        double[] numbers = items.stream()
                .skip(1)
                .map(HeaderNumbers::parse)
                .takeWhile(OptionalDouble::isPresent)
                .mapToDouble(OptionalDouble::getAsDouble)
                .toArray();
        if (method.name().equals("Sinusoidal")
                && numbers.length == 1 + method.parameters().size()) {
            // It is on a sphere, and gives one radius.
            numbers = DoubleStream.concat(DoubleStream.of(numbers[0]), Arrays.stream(numbers))
                    .toArray();
        }
        if (numbers.length != 2 + method.parameters().size()) {
            throw header.fault(
                    PROJECTION_INFO, "should have " + (3 + method.parameters().size()) + " numbers");
        }
        double inverseFlattening = numbers[0] == numbers[1] ? 0 : numbers[0] / (numbers[0] - numbers[1]);
        Datum datum = items.stream()
                .map(EnviCrs::named)
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(new Datum("unknown", 0, numbers[0], inverseFlattening, 0, 1, 0));
        return wkt(datum, method, Arrays.copyOfRange(numbers, 2, numbers.length));
    }

    /** ENVI gives the false origin in metres, whatever the unit of the grid. */
    private Crs wkt(Datum datum, Method method, double[] values) {
        double unit = metresPerUnit();
        StringBuilder text = new StringBuilder(
                "PROJCS[\"" + method.name() + "\"," + datum.wkt() + ",PROJECTION[\"" + method.name() + "\"]");
        for (int i = 0; i < values.length; i++) {
            String name = method.parameters().get(i);
            text.append(",PARAMETER[\"")
                    .append(name)
                    .append("\",")
                    .append(name.startsWith("false") ? values[i] / unit : values[i])
                    .append(']');
        }
        return WellKnownText.ofGeoTools(text + ",UNIT[\"" + (unit == 1 ? "metre" : info.units()) + "\"," + unit + "]]");
    }

    private double metresPerUnit() {
        Double metres = METRES_PER_UNIT.get(info.units());
        if (metres == null) {
            throw unknown("lengths in " + info.units());
        }
        return metres;
    }

    private Datum datum(String name, Datum fallback) {
        return name.isEmpty() ? fallback : named(name).orElseThrow(() -> unknown("the datum \"" + name + "\""));
    }

    private static Optional<Datum> named(String name) {
        return Optional.ofNullable(DATUMS.get(Words.key(name)));
    }

    private InputException unknown(String what) {
        return new InputException(
                header.name() + " uses " + what + " that geomlr does not know by ENVI's name alone. Convert its"
                        + " data file with gdal_translate, adding -a_srs and the EPSG code if you know it.");
    }
}
