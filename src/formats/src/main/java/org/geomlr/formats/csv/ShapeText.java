package org.geomlr.formats.csv;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geomlr.formats.geojson.GeoJsonReader;
import org.geomlr.formats.layers.Geometries;
import org.geomlr.formats.layers.LayerLimits;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.util.AssertionFailedException;

/** The ways in which one cell holds a geometry. */
enum ShapeText {
    /** Well-known text, perhaps after the SRID that PostGIS puts first. */
    WKT(
            "(?i)(?:SRID=\\d++;)?+(?:MULTI|GEOMETRY)?+(?:POINT|LINESTRING|POLYGON|COLLECTION)\\s*+[ZM]*+\\s*+(?:\\(|EMPTY)"),

    GEOJSON("\\{\\s*+\"(?:type|geodesic|coordinates|crs|evenOdd)\""),

    /** The latitude, longitude, altitude and accuracy of a survey form; for a line or an outline, several with semicolons. */
    FORM("-?\\d{1,2}\\.\\d++ -?\\d{1,3}\\.\\d++ -?[\\d.]++ [\\d.]++(?:; ?-?\\d|;?$)"),

    /** Latitude and longitude, as web maps copy them. */
    PAIR("[(\\[]?-?\\d{1,3}\\.\\d++[,; ]++-?\\d{1,3}\\.\\d++(?:[,; ]++-?[\\d.]++)?+[)\\]]?$");

    /** QGIS writes "PointZ (", where the standard has a space. */
    private static final Pattern DIMENSIONS = Pattern.compile("(?i)(POINT|STRING|POLYGON|COLLECTION)(ZM|Z|M)");

    private static final Pattern SRID = Pattern.compile("(?i)SRID=(\\d{1,9});");
    private static final Pattern NUMBER = Pattern.compile("-?\\d*\\.?\\d+(?:[eE]-?\\d{1,3})?");

    private final Pattern start;

    ShapeText(String start) {
        this.start = Pattern.compile(start);
    }

    /** The form in which a text begins. */
    static Optional<ShapeText> of(String text) {
        return Arrays.stream(values())
                .filter(form -> form.start.matcher(text).lookingAt())
                .findFirst();
    }

    /** The EPSG code that a text states. */
    static Optional<Integer> srid(String text) {
        Matcher srid = SRID.matcher(text);
        return srid.lookingAt()
                ? Optional.of(Integer.parseInt(srid.group(1))).filter(code -> code > 0)
                : Optional.empty();
    }

    /** Nothing if the text is broken. */
    Optional<Geometry> parse(String text, boolean longitudeFirst) {
        return switch (this) {
            case WKT ->
                wellKnown(
                        DIMENSIONS.matcher(SRID.matcher(text).replaceFirst("")).replaceAll("$1 $2"));
            case GEOJSON -> GeoJsonReader.geometry(text);
            case FORM -> positions(text.split(";\\s*(?=\\S)", -1), false);
            case PAIR -> positions(new String[] {text}, longitudeFirst);
        };
    }

    private static Optional<Geometry> positions(String[] texts, boolean longitudeFirst) {
        Coordinate[] vertices = new Coordinate[texts.length];
        for (int i = 0; i < texts.length; i++) {
            double[] two = NUMBER.matcher(texts[i])
                    .results()
                    .limit(2)
                    .mapToDouble(n -> Double.parseDouble(n.group()))
                    .toArray();
            if (two.length < 2 || !Double.isFinite(two[0] + two[1])) {
                return Optional.empty();
            }
            vertices[i] = longitudeFirst ? new Coordinate(two[0], two[1]) : new Coordinate(two[1], two[0]);
        }
        if (vertices.length == 1) {
            return Optional.of(Geometries.FACTORY.createPoint(vertices[0]));
        }
        boolean closed = vertices.length > 3 && vertices[0].equals2D(vertices[vertices.length - 1]);
        return Optional.of(closed ? Geometries.polygon(List.of(Geometries.ring(vertices))) : Geometries.line(vertices));
    }

    private static Optional<Geometry> wellKnown(String text) {
        if (!isOneNest(text)) {
            return Optional.empty();
        }
        WKTReader reader = new WKTReader(Geometries.FACTORY);
        reader.setFixStructure(true);
        try {
            Geometry geometry = reader.read(text);
            Coordinate[] vertices = geometry.getCoordinates();
            Arrays.stream(vertices).forEach(vertex -> vertex.setZ(Coordinate.NULL_ORDINATE));
            return Arrays.stream(vertices).allMatch(Coordinate::isValid) ? Optional.of(geometry) : Optional.empty();
        } catch (ParseException | IllegalArgumentException | AssertionFailedException e) {
            return Optional.empty();
        }
    }

    /** JTS would ignore what follows a geometry, and recurse without end into one. */
    private static boolean isOneNest(String text) {
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '(' ? ++depth > LayerLimits.MAX_NESTING : c == ')' && --depth == 0 && i < text.length() - 1) {
                return false;
            }
        }
        return true;
    }
}
