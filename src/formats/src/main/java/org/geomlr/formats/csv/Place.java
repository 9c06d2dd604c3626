package org.geomlr.formats.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * The columns that say where a row lies: x and y, or one of well-known text.
 *
 * @param degrees whether their names say longitude and latitude
 */
record Place(List<Integer> columns, boolean degrees) {
    private static final String[] LONGITUDE = {
        "longitude", "lon", "long", "lng", "decimallongitude", "longitud", "londd", "longdd"
    };
    private static final String[] LATITUDE = {"latitude", "lat", "decimallatitude", "latitud", "latdd"};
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
    static List<Place> candidates(Header header, boolean declared) {
        List<Place> plane = new ArrayList<>();
        for (String pair : X_AND_Y) {
            String[] names = pair.split(" ", 2);
            pair(header.find(names[0]).findFirst(), header.find(names[1]).findFirst(), false)
                    .forEach(plane::add);
        }
        List<Place> degrees = pair(
                        header.find(LONGITUDE).findFirst(),
                        header.find(LATITUDE).findFirst(),
                        true)
                .toList();
        return Stream.of(
                        text(header, "wkt", "wktgeom", "geomwkt"),
                        declared ? plane : degrees,
                        declared ? degrees : plane,
                        text(header, "geometry", "geom", "thegeom"))
                .flatMap(List::stream)
                .toList();
    }

    boolean isText() {
        return columns.size() == 1;
    }

    /** The names of the columns, for messages. */
    String names(Header header) {
        return String.join(" and ", columns.stream().map(header.names()::get).toList());
    }

    private static List<Place> text(Header header, String... names) {
        return header.find(names)
                .mapToObj(column -> new Place(List.of(column), false))
                .toList();
    }

    private static Stream<Place> pair(OptionalInt x, OptionalInt y, boolean degrees) {
        return x.isPresent() && y.isPresent()
                ? Stream.of(new Place(List.of(x.getAsInt(), y.getAsInt()), degrees))
                : Stream.empty();
    }
}
