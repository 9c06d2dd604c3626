package org.geomlr.formats.archive;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.geomlr.formats.bytes.ByteSource;
import org.geomlr.formats.bytes.InflateStream;
import org.geomlr.formats.bytes.ScratchFile;
import org.jspecify.annotations.Nullable;

/** Compressed bytes, readable by position: they are expanded into a scratch file as far as anyone has read. */
final class ExpandedSource implements ByteSource {
    /** The size of a stream that does not state one. */
    static final long UNKNOWN = Long.MAX_VALUE;

    private static final int CHUNK = 1 << 16;

    private final ByteSource compressed;
    private final InputStream stream;
    private final long size;
    private final long checksum;
    private final CRC32 seen = new CRC32();
    private final ScratchFile scratch = new ScratchFile();
    private volatile long expanded;
    private @Nullable IOException failure;

    private ExpandedSource(ByteSource compressed, InputStream stream, long size, long checksum) throws IOException {
        this.compressed = compressed;
        this.stream = stream;
        this.size = size;
        this.checksum = checksum;
    }

    static ByteSource gzip(ByteSource compressed) throws IOException {
        try {
            InputStream stream = new GZIPInputStream(compressed.stream(0, compressed.size()), CHUNK);
            return new ExpandedSource(compressed, stream, UNKNOWN, 0);
        } catch (IOException e) {
            compressed.close();
            throw e;
        }
    }

    /** Nothing beyond the stated size is expanded. */
    static ByteSource deflate(ByteSource compressed, long size, long checksum) throws IOException {
        return new ExpandedSource(
                compressed, InflateStream.raw(compressed.stream(0, compressed.size())), size, checksum);
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public boolean isCostlyToSkip() {
        return true;
    }

    @Override
    public void read(long position, byte[] into, int offset, int length) throws IOException {
        if (!holds(position, length)) {
            throw new EOFException();
        }
        if (position + length > expanded) {
            expand(position + length);
        }
        scratch.read(position, into, offset, length);
    }

    private synchronized void expand(long end) throws IOException {
        if (failure != null) {
            throw failure;
        }
        byte[] chunk = new byte[CHUNK];
        try {
            while (expanded < end) {
                int count = stream.readNBytes(chunk, 0, (int) Math.min(CHUNK, size - expanded));
                if (count == 0) {
                    throw new EOFException();
                }
                seen.update(chunk, 0, count);
                if (expanded + count == size && seen.getValue() != checksum) {
                    throw new ZipException("its checksum is wrong");
                }
                scratch.write(expanded, chunk, count);
                expanded += count;
            }
        } catch (IOException e) {
            failure = e;
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        try (compressed;
                scratch) {
            stream.close();
        }
    }
}
