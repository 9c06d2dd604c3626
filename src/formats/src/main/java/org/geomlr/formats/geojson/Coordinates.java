package org.geomlr.formats.geojson;

import static org.geomlr.formats.layers.Geometries.FACTORY;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.geomlr.formats.layers.Geometries;
import org.geomlr.formats.layers.MalformedGeometry;
import org.geomlr.formats.text.DecodedText;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/**
 * A position, a list of positions, or a list of such lists. They are held as they come, since a geometry's type may follow
 * its coordinates.
 *
 * @param xy the positions in pairs, if this is one or a list of them
 */
record Coordinates(boolean isPosition, double[] xy, List<Coordinates> members) {
    /** Positions are gathered in blocks, since a growing array would take three times their size. Longer lines stay packed. */
    private static final int BLOCK = 1 << 14;

    private static final double[] NO_POSITIONS = {};

    private interface Part<T> {
        T of(Coordinates member) throws MalformedGeometry;
    }

    /** @param counter if given, it is run for each position, and nothing is held */
    static Coordinates read(JsonParser json, @Nullable Runnable counter) throws IOException, MalformedGeometry {
        if (!json.hasToken(JsonToken.START_ARRAY)) {
            throw notNumbers(json);
        }
        if (json.nextToken().isNumeric()) {
            if (counter != null) {
                counter.run();
            }
            return new Coordinates(true, position(json), List.of());
        }
        List<Coordinates> members = new ArrayList<>();
        List<double[]> blocks = new ArrayList<>();
        for (; !json.hasToken(JsonToken.END_ARRAY); json.nextToken()) {
            Coordinates member = read(json, counter);
            if (counter == null) {
                members.add(member);
            }
            if (members.size() == BLOCK && members.stream().allMatch(Coordinates::isPosition)) {
                blocks.add(joined(members.stream().map(Coordinates::xy).toList()));
                members.clear();
            }
        }
        if (members.stream().allMatch(Coordinates::isPosition)) {
            members.forEach(member -> blocks.add(member.xy));
            return new Coordinates(false, joined(blocks), List.of());
        }
        if (!blocks.isEmpty()) {
            throw tooDeep();
        }
        return new Coordinates(false, NO_POSITIONS, members);
    }

    private static double[] joined(List<double[]> pieces) {
        DoubleBuffer all = DoubleBuffer.allocate(
                pieces.stream().mapToInt(piece -> piece.length).sum());
        pieces.forEach(all::put);
        return all.array();
    }

    private static double[] position(JsonParser json) throws IOException, MalformedGeometry {
        double x = json.getDoubleValue();
        if (!json.nextToken().isNumeric()) {
            throw notNumbers(json);
        }
        Coordinate vertex = Geometries.vertex(x, json.getDoubleValue());
        while (json.nextToken() != JsonToken.END_ARRAY) {
            json.skipChildren();
        }
        return new double[] {vertex.x, vertex.y};
    }

    private static MalformedGeometry notNumbers(JsonParser json) throws IOException {
        return new MalformedGeometry(
                "it has " + DecodedText.quoted(json.getText()) + " where a list of numbers, or a number, belongs");
    }

    Geometry as(String type) throws MalformedGeometry {
        return switch (type.toLowerCase(Locale.ROOT)) {
            case "point" -> point();
            case "linestring" -> line();
            case "polygon" -> polygon();
            case "multipoint" -> Geometries.multi(each(Coordinates::point));
            case "multilinestring" -> Geometries.multi(each(Coordinates::line));
            case "multipolygon" -> Geometries.multi(each(Coordinates::polygon));
            default -> throw new MalformedGeometry(DecodedText.quoted(type) + " is not a type of geometry");
        };
    }

    private Geometry point() throws MalformedGeometry {
        if (!isPosition && (xy.length > 0 || !members.isEmpty())) {
            throw tooDeep();
        }
        return isPosition ? FACTORY.createPoint(new Coordinate(xy[0], xy[1])) : FACTORY.createPoint();
    }

    private Geometry polygon() throws MalformedGeometry {
        return Geometries.polygon(each(Coordinates::ring));
    }

    private Geometry line() throws MalformedGeometry {
        return xy.length > 2 * BLOCK
                ? FACTORY.createLineString(new PackedCoordinateSequence.Double(xy, 2, 0))
                : Geometries.line(vertices());
    }

    private LinearRing ring() throws MalformedGeometry {
        if (xy.length <= 2 * BLOCK) {
            return Geometries.ring(vertices());
        }
        boolean closed = xy[0] == xy[xy.length - 2] && xy[1] == xy[xy.length - 1];
        double[] ring = closed ? xy : joined(List.of(xy, Arrays.copyOf(xy, 2)));
        return FACTORY.createLinearRing(new PackedCoordinateSequence.Double(ring, 2, 0));
    }

    private Coordinate[] vertices() throws MalformedGeometry {
        if (!members.isEmpty()) {
            throw tooDeep();
        }
        return each(member -> new Coordinate(member.xy[0], member.xy[1])).toArray(Coordinate[]::new);
    }

    private static MalformedGeometry tooDeep() {
        return new MalformedGeometry("its coordinates are nested too deeply for its type");
    }

    private <T> List<T> each(Part<T> part) throws MalformedGeometry {
        if (isPosition) {
            throw new MalformedGeometry("its coordinates are not nested deeply enough for its type");
        }
        List<T> parts = new ArrayList<>();
        for (int i = 0; i < xy.length; i += 2) {
            parts.add(part.of(new Coordinates(true, Arrays.copyOfRange(xy, i, i + 2), List.of())));
        }
        for (Coordinates member : members) {
            parts.add(part.of(member));
        }
        return parts;
    }
}
