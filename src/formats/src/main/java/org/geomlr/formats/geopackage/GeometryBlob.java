package org.geomlr.formats.geopackage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.geomlr.formats.layers.MalformedGeometry;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.io.ByteOrderValues;
import org.locationtech.jts.io.WKBWriter;

/** A geometry as a GeoPackage stores it: a short header, perhaps an envelope, then well-known binary. */
final class GeometryBlob {
    private static final int HEADER_BYTES = 8;
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};
    private static final int LITTLE_ENDIAN_FLAG = 1;

    private GeometryBlob() {}

    static Geometry decode(byte[] blob) throws MalformedGeometry {
        if (blob.length < HEADER_BYTES || blob[0] != 'G' || blob[1] != 'P') {
            throw new MalformedGeometry("it is not in GeoPackage's encoding");
        }
        int envelope = (blob[3] >> 1) & 7;
        if (envelope >= ENVELOPE_BYTES.length || HEADER_BYTES + ENVELOPE_BYTES[envelope] > blob.length) {
            throw new MalformedGeometry("its header is damaged");
        }
        return WkbDecoder.decode(ByteBuffer.wrap(blob).position(HEADER_BYTES + ENVELOPE_BYTES[envelope]));
    }

    /** Of a geometry that is not empty. */
    static byte[] encode(Geometry geometry, int srsId) {
        byte[] wkb = new WKBWriter(2, ByteOrderValues.LITTLE_ENDIAN).write(geometry);
        int envelope = geometry instanceof Point ? 0 : 1;
        ByteBuffer blob = ByteBuffer.allocate(HEADER_BYTES + ENVELOPE_BYTES[envelope] + wkb.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(new byte[] {'G', 'P', 0, (byte) (envelope << 1 | LITTLE_ENDIAN_FLAG)})
                .putInt(srsId);
        if (envelope == 1) {
            Envelope box = geometry.getEnvelopeInternal();
            blob.putDouble(box.getMinX()).putDouble(box.getMaxX());
            blob.putDouble(box.getMinY()).putDouble(box.getMaxY());
        }
        return blob.put(wkb).array();
    }
}
