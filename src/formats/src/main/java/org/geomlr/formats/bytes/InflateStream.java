package org.geomlr.formats.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/** Decodes zlib data, and frees the native inflater when it is closed. */
public final class InflateStream extends InflaterInputStream {
    /** The most bytes that one compressed byte can yield. */
    public static final int MAX_RATIO = 1032;

    /** @param length the number of compressed bytes, by which the buffer is sized */
    public InflateStream(InputStream compressed, long length) {
        super(compressed, new Inflater(), (int) Math.max(1, Math.min(length, 1 << 16)));
    }

    private InflateStream(InputStream compressed) {
        super(compressed, new Inflater(true), 1 << 16);
    }

    /** For data without zlib's header and checksum, as in a zip file. */
    public static InflateStream raw(InputStream compressed) {
        return new InflateStream(compressed);
    }

    @Override
    public void close() throws IOException {
        inf.end();
        super.close();
    }
}
