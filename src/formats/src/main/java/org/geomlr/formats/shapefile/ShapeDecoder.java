package org.geomlr.formats.shapefile;

import static org.geomlr.formats.layers.Geometries.FACTORY;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.geomlr.formats.layers.Geometries;
import org.geomlr.formats.layers.MalformedGeometry;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Turns a record of a .shp file into a geometry in two dimensions. */
final class ShapeDecoder {
    private static final int VERTEX_BYTES = 16;

    private ShapeDecoder() {}

    static Geometry decode(ByteBuffer record) throws MalformedGeometry {
        try {
            int code = record.hasRemaining() ? record.getInt() : ShapeType.NULL.code;
            return switch (ShapeType.of(code).orElseThrow(() -> new MalformedGeometry(code + " is not a shape type"))) {
                case NULL -> Geometries.NONE;
                case POINT -> point(record.getDouble(), record.getDouble());
                case MULTIPOINT ->
                    FACTORY.createMultiPointFromCoords(
                            vertices(record, pastBox(record).getInt()));
                case LINE ->
                    simplest(parts(record).stream().map(Geometries::line).toList());
                case POLYGON ->
                    simplest(RingNesting.polygons(
                            parts(record).stream().map(Geometries::ring).toList()));
            };
        } catch (BufferUnderflowException e) {
            throw new MalformedGeometry("its record is cut short");
        }
    }

    /** ArcGIS writes an empty point as the lowest double. */
    private static Geometry point(double x, double y) throws MalformedGeometry {
        return x == -Double.MAX_VALUE ? Geometries.NONE : Geometries.point(x, y);
    }

    private static Geometry simplest(List<? extends Geometry> parts) {
        return parts.size() == 1 ? parts.get(0) : Geometries.multi(parts);
    }

    private static ByteBuffer pastBox(ByteBuffer record) {
        return record.get(new byte[2 * VERTEX_BYTES]);
    }

    private static List<Coordinate[]> parts(ByteBuffer record) throws MalformedGeometry {
        int count = pastBox(record).getInt();
        int vertexCount = record.getInt();
        if (count < 0 || count > record.remaining() / Integer.BYTES) {
            throw new MalformedGeometry("it claims more parts than its record holds");
        }
        int[] starts = new int[count + 1];
        for (int i = 0; i < count; i++) {
            starts[i] = record.getInt();
        }
        starts[count] = vertexCount;
        if (starts[0] != 0) {
            throw new MalformedGeometry("its first part does not start at its first vertex");
        }
        List<Coordinate[]> parts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            if (starts[i + 1] != starts[i]) {
                parts.add(vertices(record, (long) starts[i + 1] - starts[i]));
            }
        }
        return parts;
    }

    private static Coordinate[] vertices(ByteBuffer record, long count) throws MalformedGeometry {
        if (count < 0 || count > record.remaining() / VERTEX_BYTES) {
            throw new MalformedGeometry("it claims more vertices than its record holds");
        }
        Coordinate[] vertices = new Coordinate[(int) count];
        for (int i = 0; i < count; i++) {
            vertices[i] = Geometries.vertex(record.getDouble(), record.getDouble());
        }
        return vertices;
    }
}
