package org.geomlr.formats.shapefile;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geomlr.formats.layers.Geometries;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Turns a geometry into a record of a .shp file. */
final class ShapeEncoder {
    /** Of the type, the box and the two counts. */
    private static final int PREAMBLE_BYTES = 44;

    private ShapeEncoder() {}

    static byte[] encode(ShapeType type, Geometry geometry) {
        List<Geometry> parts = new ArrayList<>();
        for (Geometry part : Geometries.parts(geometry)) {
            parts.addAll(part instanceof Polygon polygon ? Geometries.clockwiseRings(polygon) : List.of(part));
        }
        int vertices = geometry.getNumPoints();
        ByteBuffer record = ByteBuffer.allocate(
                        PREAMBLE_BYTES + Integer.BYTES * parts.size() + 2 * Double.BYTES * vertices)
                .order(ByteOrder.LITTLE_ENDIAN);
        ShapeType own = parts.isEmpty() ? ShapeType.NULL : type;
        record.putInt(own.code);
        if (own == ShapeType.MULTIPOINT) {
            putBox(record, geometry.getEnvelopeInternal()).putInt(vertices);
        } else if (own == ShapeType.LINE || own == ShapeType.POLYGON) {
            putBox(record, geometry.getEnvelopeInternal()).putInt(parts.size()).putInt(vertices);
            int start = 0;
            for (Geometry part : parts) {
                record.putInt(start);
                start += part.getNumPoints();
            }
        }
        for (Geometry part : parts) {
            for (Coordinate vertex : part.getCoordinates()) {
                record.putDouble(vertex.x).putDouble(vertex.y);
            }
        }
        return Arrays.copyOf(record.array(), record.position());
    }

    static ByteBuffer putBox(ByteBuffer buffer, Envelope box) {
        return buffer.putDouble(box.getMinX())
                .putDouble(box.getMinY())
                .putDouble(box.getMaxX())
                .putDouble(box.getMaxY());
    }
}
