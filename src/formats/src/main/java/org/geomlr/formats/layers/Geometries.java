package org.geomlr.formats.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geomlr.geo.vector.Schema.Shape;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.Puntal;

/** Builds geometries from what files hold, which JTS alone would often refuse, and takes them apart for writing. */
public final class Geometries {
    public static final GeometryFactory FACTORY = new GeometryFactory();

    /** The geometry of a feature that has none. */
    public static final Geometry NONE = FACTORY.createGeometryCollection();

    private Geometries() {}

    public static Coordinate vertex(double x, double y) throws MalformedGeometry {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new MalformedGeometry("a coordinate is not a finite number");
        }
        return new Coordinate(x, y);
    }

    /** Formats write an empty point as two NaNs. */
    public static Point point(double x, double y) throws MalformedGeometry {
        return Double.isNaN(x) && Double.isNaN(y) ? FACTORY.createPoint() : FACTORY.createPoint(vertex(x, y));
    }

    /** A single vertex makes a line of no length. */
    public static LineString line(Coordinate[] vertices) {
        return FACTORY.createLineString(vertices.length == 1 ? padded(vertices, 2) : vertices);
    }

    /** Closes the ring if it is open. Too few vertices make a ring of no area. */
    public static LinearRing ring(Coordinate[] vertices) {
        if (vertices.length == 0) {
            return FACTORY.createLinearRing();
        }
        int closed = vertices.length + (vertices[0].equals2D(vertices[vertices.length - 1]) ? 0 : 1);
        return FACTORY.createLinearRing(padded(vertices, Math.max(closed, 4)));
    }

    /** The first ring is the shell and the others are its holes. */
    public static Polygon polygon(List<LinearRing> rings) {
        if (rings.isEmpty() || rings.get(0).isEmpty()) {
            return FACTORY.createPolygon();
        }
        return FACTORY.createPolygon(
                rings.get(0), rings.stream().skip(1).filter(r -> !r.isEmpty()).toArray(LinearRing[]::new));
    }

    /** The parts as one multi-part geometry of their kind, or as a collection if their kinds differ. */
    public static Geometry multi(List<? extends Geometry> parts) {
        if (parts.isEmpty()) {
            return NONE;
        }
        if (parts.stream().allMatch(Point.class::isInstance)) {
            return FACTORY.createMultiPoint(GeometryFactory.toPointArray(parts));
        }
        if (parts.stream().allMatch(LineString.class::isInstance)) {
            return FACTORY.createMultiLineString(GeometryFactory.toLineStringArray(parts));
        }
        if (parts.stream().allMatch(Polygon.class::isInstance)) {
            return FACTORY.createMultiPolygon(GeometryFactory.toPolygonArray(parts));
        }
        return collection(parts);
    }

    public static Geometry collection(List<? extends Geometry> parts) {
        return FACTORY.createGeometryCollection(GeometryFactory.toGeometryArray(parts));
    }

    public static Shape shapeOf(Geometry geometry) {
        if (geometry instanceof Puntal) {
            return Shape.POINT;
        }
        if (geometry instanceof Lineal) {
            return Shape.LINE;
        }
        return geometry instanceof Polygonal ? Shape.POLYGON : Shape.MIXED;
    }

    /** The points, lines and polygons of a geometry, without the empty ones. */
    public static List<Geometry> parts(Geometry geometry) {
        List<Geometry> parts = new ArrayList<>();
        geometry.apply((GeometryFilter) part -> {
            if (!(part instanceof GeometryCollection) && !part.isEmpty()) {
                parts.add(part);
            }
        });
        return parts;
    }

    /** The rings of a polygon, the shell first and clockwise and the holes against it, as in a shapefile. */
    public static List<LinearRing> clockwiseRings(Polygon polygon) {
        return rings(polygon, true);
    }

    /** The rings of a polygon, the shell first and anticlockwise and the holes against it, as in GeoJSON. */
    public static List<LinearRing> anticlockwiseRings(Polygon polygon) {
        return rings(polygon, false);
    }

    private static List<LinearRing> rings(Polygon polygon, boolean clockwise) {
        List<LinearRing> rings = new ArrayList<>();
        rings.add(wound(polygon.getExteriorRing(), clockwise));
        for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
            rings.add(wound(polygon.getInteriorRingN(i), !clockwise));
        }
        return rings;
    }

    private static LinearRing wound(LinearRing ring, boolean clockwise) {
        return (Area.ofRingSigned(ring.getCoordinateSequence()) > 0) == clockwise ? ring : ring.reverse();
    }

    private static Coordinate[] padded(Coordinate[] vertices, int length) {
        Coordinate[] padded = Arrays.copyOf(vertices, length);
        for (int i = vertices.length; i < length; i++) {
            padded[i] = vertices[0].copy();
        }
        return padded;
    }
}
