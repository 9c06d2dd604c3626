package org.geomlr.formats.bytes;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/** Bytes that are read by position. Several threads may read at once. */
public interface ByteSource extends Closeable {
    static ByteSource of(byte[] bytes) {
        return new ArraySource(bytes);
    }

    long size();

    /** Reads exactly {@code length} bytes, or throws {@link java.io.EOFException}. */
    void read(long position, byte[] into, int offset, int length) throws IOException;

    /** The bytes of a range, in a new array that is allocated only if they are all there. */
    default byte[] read(long position, int length) throws IOException {
        if (!holds(position, length)) {
            throw new EOFException();
        }
        byte[] bytes = new byte[length];
        read(position, bytes, 0, length);
        return bytes;
    }

    default boolean holds(long position, long length) {
        return position >= 0 && length >= 0 && length <= size() - position;
    }

    /** Whether reading its end costs as much as reading all of it. */
    default boolean isCostlyToSkip() {
        return false;
    }

    /** A range as an unbuffered stream. Closing it leaves this source open. */
    default InputStream stream(long position, long length) {
        return new RangeStream(this, position, length);
    }

    @Override
    default void close() throws IOException {}
}
