package org.geomlr.formats.geojson;

import static org.geomlr.formats.layers.Geometries.FACTORY;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.geomlr.formats.layers.Geometries;
import org.geomlr.formats.layers.MalformedGeometry;
import org.geomlr.formats.text.Text;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** A position, or a list of these. They are held as they come, since a geometry's type may follow its coordinates. */
record Coordinates(@Nullable Coordinate position, List<Coordinates> members) {
    private interface Part<T> {
        T of(Coordinates member) throws MalformedGeometry;
    }

    static Coordinates read(JsonParser json) throws IOException, MalformedGeometry {
        if (!json.hasToken(JsonToken.START_ARRAY)) {
            throw notNumbers(json);
        }
        if (json.nextToken().isNumeric()) {
            return new Coordinates(position(json), List.of());
        }
        List<Coordinates> members = new ArrayList<>();
        for (; !json.hasToken(JsonToken.END_ARRAY); json.nextToken()) {
            members.add(read(json));
        }
        return new Coordinates(null, members);
    }

    private static Coordinate position(JsonParser json) throws IOException, MalformedGeometry {
        double x = json.getDoubleValue();
        if (!json.nextToken().isNumeric()) {
            throw notNumbers(json);
        }
        double y = json.getDoubleValue();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            json.skipChildren();
        }
        return Geometries.vertex(x, y);
    }

    private static MalformedGeometry notNumbers(JsonParser json) throws IOException {
        return new MalformedGeometry(
                "it has " + Text.quoted(json.getText()) + " where a list of numbers, or a number, belongs");
    }

    Geometry as(String type) throws MalformedGeometry {
        return switch (type.toLowerCase(Locale.ROOT)) {
            case "point" -> point();
            case "linestring" -> Geometries.line(vertices());
            case "polygon" -> polygon();
            case "multipoint" -> Geometries.multi(each(Coordinates::point));
            case "multilinestring" -> Geometries.multi(each(line -> Geometries.line(line.vertices())));
            case "multipolygon" -> Geometries.multi(each(Coordinates::polygon));
            default -> throw new MalformedGeometry(Text.quoted(type) + " is not a type of geometry");
        };
    }

    private Geometry point() throws MalformedGeometry {
        return position == null && members.isEmpty() ? FACTORY.createPoint() : FACTORY.createPoint(vertex());
    }

    private Geometry polygon() throws MalformedGeometry {
        return Geometries.polygon(each(ring -> Geometries.ring(ring.vertices())));
    }

    private Coordinate[] vertices() throws MalformedGeometry {
        return each(Coordinates::vertex).toArray(Coordinate[]::new);
    }

    private Coordinate vertex() throws MalformedGeometry {
        if (position == null) {
            throw new MalformedGeometry("its coordinates are nested too deeply for its type");
        }
        return position;
    }

    private <T> List<T> each(Part<T> part) throws MalformedGeometry {
        if (position != null) {
            throw new MalformedGeometry("its coordinates are not nested deeply enough for its type");
        }
        List<T> parts = new ArrayList<>();
        for (Coordinates member : members) {
            parts.add(part.of(member));
        }
        return parts;
    }
}
