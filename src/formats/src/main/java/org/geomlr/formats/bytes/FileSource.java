package org.geomlr.formats.bytes;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** An open local file. */
record FileSource(FileChannel channel, long size) implements ByteSource {
    /** The JDK copies through a native buffer as large as the request, and keeps it for each thread. */
    static final int MAX_TRANSFER = 1 << 18;

    static FileSource open(Path file) throws IOException {
        long size = Files.size(file);
        return new FileSource(FileChannel.open(file), size);
    }

    @Override
    public void read(long position, byte[] into, int offset, int length) throws IOException {
        for (int done = 0; done < length; ) {
            ByteBuffer part = ByteBuffer.wrap(into, offset + done, Math.min(length - done, MAX_TRANSFER));
            int count = channel.read(part, position + done);
            if (count < 0) {
                throw new EOFException();
            }
            done += count;
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
