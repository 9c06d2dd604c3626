package org.geomlr.formats.kml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geomlr.formats.layers.FieldValues;
import org.geomlr.formats.layers.Geometries;
import org.geomlr.formats.layers.MalformedGeometry;
import org.geomlr.formats.text.DecodedText;
import org.geomlr.formats.xml.Xml;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/** The shapes of a placemark. */
final class KmlGeometry {
    /** Spaces part the vertices, but people also put them after commas. */
    private static final Pattern VERTEX =
            Pattern.compile("([^\\s,]++)(?:\\s*+,\\s*+([^\\s,]++)(?:\\s*+,\\s*+[^\\s,]++)?+)?+");

    private KmlGeometry() {}

    static Geometry of(Xml placemark) throws MalformedGeometry {
        List<Geometry> parts = new ArrayList<>();
        collect(placemark, parts);
        // Exporters add a point to a polygon only to carry its label.
        if (parts.stream().anyMatch(part -> part.getDimension() == 2)) {
            parts.removeIf(part -> part.getDimension() == 0);
        }
        return parts.size() == 1 ? parts.get(0) : Geometries.multi(parts);
    }

    private static void collect(Xml parent, List<Geometry> parts) throws MalformedGeometry {
        for (Xml child : parent.children()) {
            switch (child.name()) {
                case "Point" ->
                    Arrays.stream(vertices(child))
                            .map(Geometries.FACTORY::createPoint)
                            .forEach(parts::add);
                case "LineString" -> parts.add(Geometries.line(vertices(child)));
                case "LinearRing" -> parts.add(Geometries.polygon(List.of(Geometries.ring(vertices(child)))));
                case "Polygon" -> parts.add(polygon(child));
                case "MultiGeometry" -> collect(child, parts);
                default -> {}
            }
        }
    }

    private static Geometry polygon(Xml polygon) throws MalformedGeometry {
        List<LinearRing> rings = new ArrayList<>();
        rings.add(Geometries.ring(vertices(polygon.first("outerBoundaryIs").first("LinearRing"))));
        for (Xml boundary : polygon.all("innerBoundaryIs")) {
            for (Xml hole : boundary.all("LinearRing")) {
                rings.add(Geometries.ring(vertices(hole)));
            }
        }
        return Geometries.polygon(rings);
    }

    private static Coordinate[] vertices(Xml shape) throws MalformedGeometry {
        List<Coordinate> vertices = new ArrayList<>();
        for (Matcher vertex = VERTEX.matcher(shape.first("coordinates").content()); vertex.find(); ) {
            Number x = FieldValues.parse(vertex.group(1));
            Number y = vertex.group(2) == null ? null : FieldValues.parse(vertex.group(2));
            if (x == null || y == null) {
                throw new MalformedGeometry(DecodedText.quoted(vertex.group()) + " is not a longitude and a latitude");
            }
            vertices.add(Geometries.vertex(x.doubleValue(), y.doubleValue()));
        }
        return vertices.toArray(Coordinate[]::new);
    }
}
