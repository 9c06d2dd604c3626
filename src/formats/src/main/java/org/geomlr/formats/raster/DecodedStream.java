package org.geomlr.formats.raster;

import java.io.IOException;
import java.io.InputStream;
import org.geomlr.formats.bytes.ByteSource;

/** Positional reads of what can only be decoded from its start. It is decoded when it is first read, as one block. */
public final class DecodedStream implements ByteSource {
    private final long size;
    private final DecodedBlocks blocks;

    /** Starts decoding. */
    @FunctionalInterface
    public interface Opener {
        InputStream open() throws IOException;
    }

    private record OneBlock(long bytes, Opener opener) implements DecodedBlocks.Decoder {
        @Override
        public long size(int index) {
            return bytes;
        }

        @Override
        public InputStream decode(int index) throws IOException {
            return opener.open();
        }
    }

    public DecodedStream(String name, long size, Opener opener) {
        this.size = size;
        blocks = new DecodedBlocks(name, new OneBlock(size, opener), size, 1);
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public void read(long position, byte[] into, int offset, int length) throws IOException {
        blocks.block(0).read(position, into, offset, length);
    }

    @Override
    public void close() throws IOException {
        blocks.close();
    }
}
