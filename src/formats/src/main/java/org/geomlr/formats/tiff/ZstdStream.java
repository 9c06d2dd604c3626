package org.geomlr.formats.tiff;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.geomlr.formats.bytes.BulkStream;

/** Decodes Zstandard, and reports bad data as every other codec does. */
final class ZstdStream extends BulkStream {
    private final InputStream decoded;

    ZstdStream(InputStream compressed) {
        decoded = new ZstdInputStream(compressed);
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
