package org.geomlr.formats.bytes;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A temporary file that is gone when it is closed. Where the system allows, it has no name even while it is open. */
public final class ScratchFile implements ByteSource {
    private final FileSource file;

    public ScratchFile(Path folder) throws IOException {
        Path path = Files.createTempFile(folder, ".geomlr", ".tmp");
        file = new FileSource(
                FileChannel.open(
                        path, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE),
                Long.MAX_VALUE);
    }

    /** One in the system's folder for temporary files. */
    public ScratchFile() throws IOException {
        this(Path.of(System.getProperty("java.io.tmpdir")));
    }

    public void write(long position, byte[] bytes, int length) throws IOException {
        for (int done = 0; done < length; ) {
            ByteBuffer part = ByteBuffer.wrap(bytes, done, Math.min(length - done, FileSource.MAX_TRANSFER));
            done += file.channel().write(part, position + done);
        }
    }

    /** There is no end to where it may be written. */
    @Override
    public long size() {
        return file.size();
    }

    @Override
    public void read(long position, byte[] into, int offset, int length) throws IOException {
        file.read(position, into, offset, length);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
