package org.geomlr.formats.geopackage;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.geomlr.formats.layers.Geometries;
import org.geomlr.formats.layers.LayerLimits;
import org.geomlr.formats.layers.MalformedGeometry;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/** Reads well-known binary into two dimensions. Unlike JTS's reader, it takes the curves that QGIS draws. */
final class WkbDecoder {
    private static final int POINT = 1;
    private static final int LINE = 2;
    private static final int POLYGON = 3;
    private static final int MULTI_POINT = 4;
    private static final int MULTI_LINE = 5;
    private static final int MULTI_POLYGON = 6;
    private static final int COLLECTION = 7;
    private static final int CIRCULAR_STRING = 8;
    private static final int COMPOUND_CURVE = 9;
    private static final int CURVE_POLYGON = 10;
    private static final int MULTI_CURVE = 11;
    private static final int MULTI_SURFACE = 12;
    private static final int POLYHEDRAL_SURFACE = 15;
    private static final int TIN = 16;
    private static final int TRIANGLE = 17;

    private final ByteBuffer bytes;
    private final int depth;
    private final int type;
    private final int dimensions;

    /** Reads the header of one geometry. ISO marks Z and M by thousands, and older programs by the top two bits. */
    private WkbDecoder(ByteBuffer bytes, int depth) {
        this.bytes = bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        this.depth = depth;
        int code = bytes.getInt();
        int iso = code & 0x3FFFFFFF;
        type = iso < 4000 ? iso % 1000 : iso;
        dimensions = 2 + Integer.bitCount(iso / 1000) + Integer.bitCount(code >>> 30);
    }

    static Geometry decode(ByteBuffer bytes) throws MalformedGeometry {
        try {
            return new WkbDecoder(bytes, 0).geometry();
        } catch (BufferUnderflowException e) {
            throw new MalformedGeometry("it is cut short");
        }
    }

    private Geometry geometry() throws MalformedGeometry {
        return switch (type) {
            case POINT -> Geometries.point(bytes.getDouble(), lastOrdinate());
            case LINE -> Geometries.line(vertices());
            case POLYGON, TRIANGLE -> Geometries.polygon(rings());
            case MULTI_POINT, MULTI_LINE, MULTI_POLYGON, MULTI_CURVE, MULTI_SURFACE, POLYHEDRAL_SURFACE, TIN ->
                Geometries.multi(members());
            case COLLECTION -> Geometries.collection(members());
            case CIRCULAR_STRING -> Geometries.line(CircularArcs.linearise(vertices()));
            case COMPOUND_CURVE -> Geometries.line(joined(members()));
            case CURVE_POLYGON ->
                Geometries.polygon(members().stream()
                        .map(curve -> Geometries.ring(curve.getCoordinates()))
                        .toList());
            default -> throw new MalformedGeometry(type + " is not a known type of geometry");
        };
    }

    private List<Geometry> members() throws MalformedGeometry {
        if (depth >= LayerLimits.MAX_NESTING) {
            throw new MalformedGeometry("it is nested more than " + LayerLimits.MAX_NESTING + " deep");
        }
        List<Geometry> members = new ArrayList<>();
        for (int left = count(1 + Integer.BYTES); left > 0; left--) {
            members.add(new WkbDecoder(bytes, depth + 1).geometry());
        }
        return members;
    }

    private List<LinearRing> rings() throws MalformedGeometry {
        List<LinearRing> rings = new ArrayList<>();
        for (int left = count(Integer.BYTES); left > 0; left--) {
            rings.add(Geometries.ring(vertices()));
        }
        return rings;
    }

    private Coordinate[] vertices() throws MalformedGeometry {
        Coordinate[] vertices = new Coordinate[count(dimensions * Double.BYTES)];
        for (int i = 0; i < vertices.length; i++) {
            vertices[i] = Geometries.vertex(bytes.getDouble(), lastOrdinate());
        }
        return vertices;
    }

    /** Reads y, and passes over any Z and M. */
    private double lastOrdinate() {
        double y = bytes.getDouble();
        for (int i = 2; i < dimensions; i++) {
            bytes.getDouble();
        }
        return y;
    }

    private int count(int leastBytesEach) throws MalformedGeometry {
        int count = bytes.getInt();
        if (count < 0 || count > bytes.remaining() / leastBytesEach) {
            throw new MalformedGeometry("it claims more parts or vertices than it holds");
        }
        return count;
    }

    private static Coordinate[] joined(List<Geometry> curves) {
        CoordinateList vertices = new CoordinateList();
        curves.forEach(curve -> vertices.add(curve.getCoordinates(), false));
        return vertices.toCoordinateArray();
    }
}
