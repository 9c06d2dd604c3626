package org.geomlr.formats.bytes;

import java.io.IOException;
import java.io.InputStream;

/** A stream that is made to be read many bytes at a time. */
public abstract class BulkStream extends InputStream {
    @Override
    public abstract int read(byte[] into, int offset, int length) throws IOException;

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    /** Reads exactly {@code length} bytes of a stream of decoded data. */
    public static void readFully(InputStream stream, byte[] into, int length) throws IOException {
        if (stream.readNBytes(into, 0, length) < length) {
            throw new IOException("a compressed block ends early");
        }
    }
}
