package org.geomlr.formats.http;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.BlockCache;
import org.geomlr.formats.bytes.BulkStream;
import org.geomlr.formats.bytes.ByteSource;
import org.geomlr.formats.bytes.RasterLimits;
import org.geomlr.formats.bytes.ScratchFile;
import org.jspecify.annotations.Nullable;

/** The bytes of a remote file, fetched in blocks that are kept. It holds nothing that needs closing. */
final class HttpSource implements ByteSource {
    private static final int BLOCK = 1 << 15;

    /** The most bytes in one request. */
    private static final int RUN = 1 << 22;

    private static final BlockCache CACHE =
            new BlockCache(Math.min(Runtime.getRuntime().maxMemory() / 16, 1L << 29));
    private static final Pattern CONTENT_RANGE = Pattern.compile("bytes (\\d{1,14})-\\d+/(\\d{1,13})");

    private final RangeClient client;
    private final long size;
    private final @Nullable String version;

    /** The block after those that were last fetched, and how many were fetched in a row up to it. */
    private int following;

    private int streak;

    private HttpSource(RangeClient client, long size, @Nullable String version) {
        this.client = client;
        this.size = size;
        this.version = version;
    }

    /** Fetches the first block, or the whole file if the server does not send parts. */
    static ByteSource open(RangeClient client) throws IOException {
        return client.get(0, BLOCK, answer -> {
            if (answer.getResponseCode() == 416) {
                answer.disconnect();
                return ByteSource.of(new byte[0]);
            }
            if (answer.getResponseCode() == 200) {
                return download(client.name(), answer);
            }
            Matcher range = range(answer);
            if (!range.matches()) {
                answer.disconnect();
                throw new InputException(
                        client.name() + " is on a server that does not tell its size. Download the file first.");
            }
            HttpSource source = new HttpSource(client, Long.parseLong(range.group(2)), answer.getHeaderField("ETag"));
            source.receive(answer, 0, 1);
            return source;
        });
    }

    private static Matcher range(HttpURLConnection answer) {
        return CONTENT_RANGE.matcher(Objects.requireNonNullElse(answer.getHeaderField("Content-Range"), ""));
    }

    private static ByteSource download(String name, HttpURLConnection answer) throws IOException {
        long stated = answer.getContentLengthLong();
        ScratchFile file = new ScratchFile();
        try (InputStream body = answer.getInputStream()) {
            byte[] chunk = new byte[BLOCK];
            long size = 0;
            for (int count = body.read(chunk); count >= 0; count = body.read(chunk)) {
                if (Math.max(size, stated) > RasterLimits.MAX_EXPANDED) {
                    throw new InputException(name + " has more than " + (RasterLimits.MAX_EXPANDED >> 30)
                            + " GB, and its server sends only whole files. Download it first.");
                }
                file.write(size, chunk, count);
                size += count;
            }
            if (size < stated) {
                throw new EOFException();
            }
            return new Downloaded(file, size);
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    /** All readers of the address share the file, which goes when it is collected or the program ends. */
    private record Downloaded(ScratchFile file, long size) implements ByteSource {
        @Override
        public void read(long position, byte[] into, int offset, int length) throws IOException {
            file.read(position, into, offset, length);
        }
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public void read(long position, byte[] into, int offset, int length) throws IOException {
        read(position, into, offset, length, position + length);
    }

    /** A block of an image is read in small steps, but fetched by one request. */
    @Override
    public InputStream stream(long start, long length) {
        return new BulkStream() {
            private long done;

            @Override
            public int read(byte[] into, int offset, int wanted) throws IOException {
                if (done == length) {
                    return wanted == 0 ? 0 : -1;
                }
                int count = (int) Math.min(wanted, length - done);
                HttpSource.this.read(start + done, into, offset, count, Math.min(size, start + length));
                done += count;
                return count;
            }
        };
    }

    /** @param horizon the end of what the caller is going to read */
    private void read(long position, byte[] into, int offset, int length, long horizon) throws IOException {
        if (!holds(position, length)) {
            throw new EOFException();
        }
        for (int done = 0; done < length; ) {
            int index = (int) ((position + done) / BLOCK);
            byte[] block = CACHE.get(this, index);
            if (block == null) {
                block = fetch(index, horizon);
            }
            int from = (int) ((position + done) % BLOCK);
            int count = Math.min(length - done, block.length - from);
            System.arraycopy(block, from, into, offset + done, count);
            done += count;
        }
    }

    /** Fetches a block with those that follow it and are missing, and returns the first. */
    private byte[] fetch(int first, long horizon) throws IOException {
        long end = Math.min(size, Math.max(horizon, (first + (long) readAhead(first)) * BLOCK));
        int count = 1;
        while (count < RUN / BLOCK && (first + (long) count) * BLOCK < end && CACHE.get(this, first + count) == null) {
            count++;
        }
        int blocks = count;
        fetched(first, count);
        long position = (long) first * BLOCK;
        return client.get(
                position,
                (int) Math.min(size - position, (long) count * BLOCK),
                answer -> receive(answer, first, blocks));
    }

    /** A reader that goes straight on, as through strips or an archive, gets a quarter of what it has had in advance. */
    private synchronized int readAhead(int first) {
        return first == following ? streak / 4 : 0;
    }

    private synchronized void fetched(int first, int count) {
        streak = count + (first == following ? streak : 0);
        following = first + count;
    }

    private byte[] receive(HttpURLConnection answer, int first, int count) throws IOException {
        Matcher range = range(answer);
        String tag = answer.getHeaderField("ETag");
        if (!range.matches() || Long.parseLong(range.group(1)) != (long) first * BLOCK) {
            answer.disconnect();
            throw new InputException(client.name()
                    + " is on a server that sends other parts than those asked for. Download the file first.");
        }
        if (Long.parseLong(range.group(2)) != size || (tag != null && version != null && !tag.equals(version))) {
            answer.disconnect();
            throw new InputException(client.name() + " changed on the server while it was being read. Run again.");
        }
        try (InputStream body = answer.getInputStream()) {
            byte[] wanted = next(body, first);
            for (int i = 1; i < count; i++) {
                next(body, first + i);
            }
            return wanted;
        }
    }

    private byte[] next(InputStream body, int index) throws IOException {
        byte[] block = new byte[(int) Math.min(BLOCK, size - (long) index * BLOCK)];
        BulkStream.readFully(body, block, block.length);
        CACHE.put(this, index, block);
        return block;
    }
}
