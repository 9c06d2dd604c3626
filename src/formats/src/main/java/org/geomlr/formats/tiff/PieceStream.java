package org.geomlr.formats.tiff;

import java.io.IOException;
import java.io.InputStream;
import org.geomlr.formats.bytes.BulkStream;

/** A stream whose bytes are made a piece at a time from those of another. */
abstract class PieceStream extends BulkStream {
    final InputStream input;
    byte[] piece = new byte[0];
    private int position;
    private int end;

    PieceStream(InputStream input) {
        this.input = input;
    }

    /** Puts the next bytes at the start of {@link #piece} and returns their number, or -1 at the end. */
    abstract int nextPiece() throws IOException;

    @Override
    public final int read(byte[] into, int offset, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        while (position == end) {
            position = 0;
            end = nextPiece();
        }
        if (end < 0) {
            return -1;
        }
        int count = Math.min(length, end - position);
        System.arraycopy(piece, position, into, offset, count);
        position += count;
        return count;
    }

    @Override
    public final void close() throws IOException {
        input.close();
    }
}
