package org.geomlr.formats.csv;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns that say where a row lies: x and y, or one that holds a {@link ShapeText}.
 *
 * @param degrees whether their names say longitude and latitude
 */
record GeometryColumns(List<Integer> columns, boolean degrees) {
    private static final String[] LONGITUDE = {
        "longitude",
        "lon",
        "long",
        "lng",
        "decimallongitude",
        "longitud",
        "londd",
        "longdd",
        "longitudine",
        "längengrad",
        "долгота",
        "经度",
        "経度"
    };
    private static final String[] LATITUDE = {
        "latitude", "lat", "decimallatitude", "latitud", "latdd", "latitudine", "breitengrad", "широта", "纬度", "緯度"
    };
    private static final Pattern WORD_BREAK =
            Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\p{N})");
    private static final Pattern POSITION_NAME =
            Pattern.compile("(?i).*(loca|gps|coord|lat|posi|point|geo|ubica|standort).*");
    private static final List<String> X_AND_Y = List.of(
            "x y",
            "easting northing",
            "eastings northings",
            "east north",
            "pointx pointy",
            "xcoord ycoord",
            "xcoordinate ycoordinate",
            "coordx coordy",
            "coordsx1 coordsx2",
            "utmx utmy",
            "xutm yutm",
            "utme utmn",
            "utmeasting utmnorthing",
            "mapx mapy",
            "rechtswert hochwert");

    /**
     * Every place that a header offers, the surest first.
     *
     * @param declared whether the file has a coordinate system; if not, degrees are surer than x and y
     */
    static List<GeometryColumns> candidates(ColumnHeader header, boolean declared) {
        List<GeometryColumns> plane = new ArrayList<>();
        for (String pair : X_AND_Y) {
            String[] names = pair.split(" ", 2);
            pair(header.find(names[0]).findFirst(), header.find(names[1]).findFirst(), false)
                    .forEach(plane::add);
        }
        List<GeometryColumns> degrees = pair(
                        header.find(LONGITUDE).findFirst(),
                        header.find(LATITUDE).findFirst(),
                        true)
                .toList();
        return Stream.of(
                        text(header, "wkt", "wktgeom", "geomwkt"),
                        declared ? plane : degrees,
                        declared ? degrees : plane,
                        text(header, "geometry", "geom", "thegeom", "geo", "geojson"),
                        qualified(header, LONGITUDE, LATITUDE, true),
                        degrees.isEmpty() && plane.isEmpty()
                                ? qualified(
                                        header, new String[] {"x", "easting"}, new String[] {"y", "northing"}, false)
                                : List.<GeometryColumns>of(),
                        byContent(header))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** Pairs whose names differ in one word, as "_plot_longitude" and "_plot_latitude". Where a form was begun comes last. */
    private static List<GeometryColumns> qualified(
            ColumnHeader header, String[] xWords, String[] yWords, boolean degrees) {
        Map<List<String>, Integer> ys = byOtherWords(header, yWords);
        return byOtherWords(header, xWords).entrySet().stream()
                .sorted(Comparator.comparing(x -> x.getKey().contains("start")))
                .flatMap(x -> Stream.ofNullable(ys.get(x.getKey()))
                        .filter(y -> !y.equals(x.getValue()))
                        .map(y -> new GeometryColumns(List.of(x.getValue(), y), degrees)))
                .toList();
    }

    private static Map<List<String>, Integer> byOtherWords(ColumnHeader header, String[] wanted) {
        Map<List<String>, Integer> columns = new LinkedHashMap<>();
        for (int column = 0; column < header.names().size(); column++) {
            List<String> words = WORD_BREAK
                    .splitAsStream(header.names().get(column))
                    .map(word -> word.toLowerCase(Locale.ROOT))
                    .collect(Collectors.toCollection(ArrayList::new));
            if (words.removeAll(List.of(wanted))) {
                columns.putIfAbsent(words, column);
            }
        }
        return columns;
    }

    /** Columns in which most cells are shapes. Two bare numbers count only under a name that suggests a position. */
    private static List<GeometryColumns> byContent(ColumnHeader header) {
        List<String> names = header.names();
        if (header.below().stream().anyMatch(row -> row.cells().size() > names.size())
                || names.stream().anyMatch(name -> ShapeText.of(name).isPresent() || name.matches("(?s).*[;|\\t].*"))) {
            return List.of();
        }
        return IntStream.range(0, names.size())
                .filter(column -> {
                    List<TextRow> filled = header.below().stream()
                            .filter(row -> !Cells.isMissing(row, column))
                            .toList();
                    long shapes = filled.stream()
                            .flatMap(row -> ShapeText.of(row.text(column)).stream())
                            .filter(form -> form != ShapeText.PAIR
                                    || POSITION_NAME.matcher(names.get(column)).matches())
                            .count();
                    return 2 * shapes > filled.size();
                })
                .boxed()
                .sorted(Comparator.comparing(column -> names.get(column).startsWith("start")))
                .map(column -> new GeometryColumns(List.of(column), false))
                .toList();
    }

    boolean isText() {
        return columns.size() == 1;
    }

    /** The names of the columns, for messages. */
    String names(ColumnHeader header) {
        return String.join(" and ", columns.stream().map(header.names()::get).toList());
    }

    private static List<GeometryColumns> text(ColumnHeader header, String... names) {
        return header.find(names)
                .mapToObj(column -> new GeometryColumns(List.of(column), false))
                .toList();
    }

    private static Stream<GeometryColumns> pair(OptionalInt x, OptionalInt y, boolean degrees) {
        return x.isPresent() && y.isPresent()
                ? Stream.of(new GeometryColumns(List.of(x.getAsInt(), y.getAsInt()), degrees))
                : Stream.empty();
    }
}
