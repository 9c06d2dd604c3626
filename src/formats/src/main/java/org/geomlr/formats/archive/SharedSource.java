package org.geomlr.formats.archive;

import java.io.IOException;
import java.io.InputStream;
import org.geomlr.formats.bytes.ByteSource;
import org.jspecify.annotations.Nullable;

/** One source for many readers. It is open while any of them is. */
final class SharedSource {
    private final Origin origin;
    private @Nullable ByteSource source;
    private int readers;

    /** Opens the source. */
    @FunctionalInterface
    interface Origin {
        ByteSource open() throws IOException;
    }

    SharedSource(Origin origin) {
        this.origin = origin;
    }

    synchronized ByteSource open() throws IOException {
        if (source == null) {
            source = origin.open();
        }
        readers++;
        return new Reader(source);
    }

    private final class Reader implements ByteSource {
        private final ByteSource shared;
        private boolean closed;

        Reader(ByteSource shared) {
            this.shared = shared;
        }

        @Override
        public long size() {
            return shared.size();
        }

        @Override
        public void read(long position, byte[] into, int offset, int length) throws IOException {
            shared.read(position, into, offset, length);
        }

        @Override
        public InputStream stream(long position, long length) {
            return shared.stream(position, length);
        }

        @Override
        public void close() throws IOException {
            synchronized (SharedSource.this) {
                if (!closed) {
                    closed = true;
                    if (--readers == 0) {
                        source = null;
                        shared.close();
                    }
                }
            }
        }
    }
}
