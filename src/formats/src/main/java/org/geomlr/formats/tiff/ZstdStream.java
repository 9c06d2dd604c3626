package org.geomlr.formats.tiff;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import org.geomlr.formats.bytes.BulkStream;

/** Decodes Zstandard, and reports bad data as every other codec does. */
final class ZstdStream extends BulkStream {
    private static final int HEADER_BYTES = 6;
    private static final int SINGLE_SEGMENT = 0x20;

    /** The frame header's code for a window of 8 MB, the most that the decoder takes. */
    private static final int MAX_WINDOW = 13 << 3;

    private final InputStream decoded;

    ZstdStream(InputStream compressed) throws IOException {
        // The highest levels declare a larger window even for small blocks. A match that needs it still fails.
        byte[] header = compressed.readNBytes(HEADER_BYTES);
        if (header.length == HEADER_BYTES && (header[4] & SINGLE_SEGMENT) == 0) {
            header[5] = (byte) Math.min(Byte.toUnsignedInt(header[5]), MAX_WINDOW);
        }
        decoded = new ZstdInputStream(new SequenceInputStream(new ByteArrayInputStream(header), compressed));
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        try {
            return decoded.read(into, offset, length);
        } catch (RuntimeException e) {
            throw new IOException("its ZSTD data cannot be decoded (" + e.getMessage() + ")", e);
        }
    }
}
