package org.geomlr.formats.bytes;

import java.io.EOFException;
import java.io.IOException;

/** Bytes in memory. */
record ArraySource(byte[] bytes) implements ByteSource {
    @Override
    public long size() {
        return bytes.length;
    }

    @Override
    public void read(long position, byte[] into, int offset, int length) throws IOException {
        if (!holds(position, length)) {
            throw new EOFException();
        }
        System.arraycopy(bytes, (int) position, into, offset, length);
    }
}
