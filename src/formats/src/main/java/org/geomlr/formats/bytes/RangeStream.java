package org.geomlr.formats.bytes;

import java.io.IOException;

/** A range of a source, from start to end. */
final class RangeStream extends BulkStream {
    private final ByteSource source;
    private final long end;
    private long position;

    RangeStream(ByteSource source, long position, long length) {
        this.source = source;
        this.position = position;
        this.end = position + length;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (position == end) {
            return length == 0 ? 0 : -1;
        }
        int count = (int) Math.min(length, end - position);
        source.read(position, into, offset, count);
        position += count;
        return count;
    }
}
