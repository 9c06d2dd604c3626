package org.geomlr.formats.archive;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.geomlr.formats.bytes.ByteSource;

/** A range of a source, which it closes. */
record Slice(ByteSource whole, long start, long size) implements ByteSource {
    @Override
    public void read(long position, byte[] into, int offset, int length) throws IOException {
        if (!holds(position, length)) {
            throw new EOFException();
        }
        whole.read(start + position, into, offset, length);
    }

    @Override
    public InputStream stream(long position, long length) {
        return holds(position, length)
                ? whole.stream(start + position, length)
                : ByteSource.super.stream(position, length);
    }

    @Override
    public void close() throws IOException {
        whole.close();
    }
}
