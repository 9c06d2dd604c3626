package org.geomlr.formats.archive;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.ByteSource;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.bytes.RasterLimits;

/**
 * A zip, tar or gzipped tar, seen as a folder. Nothing is unpacked under a name of the archive's choosing. An entry that is
 * open stays readable when the archive is closed. The limits of {@link RasterLimits} are checked from the list of entries, before
 * any of them is read.
 */
public final class Archive implements Closeable {
    /** Enough of a file for {@link #startsWith}. */
    public static final int HEAD_BYTES = RasterLimits.HEAD_BYTES;

    private final Location file;
    private final SharedSource bytes;
    private final ByteSource held;
    private final Map<String, ArchiveEntry> entries = new TreeMap<>();

    private Archive(Location file, SharedSource bytes, ByteSource held, List<ArchiveEntry> listed) {
        this.file = file;
        this.bytes = bytes;
        this.held = held;
        for (ArchiveEntry entry : listed) {
            String path = normalize(entry.path())
                    .orElseThrow(() -> new InputException(file.name() + " has an entry that points outside it, "
                            + entry.path() + ". Get it again from its source, or pack it anew."));
            // macOS adds a shadow of each file, named "._" and the file's name.
            if (!path.isEmpty() && !path.contains("/._") && !path.startsWith("._")) {
                entries.put(path, entry);
            }
        }
    }

    /** Whether a file that starts with these bytes is an archive. */
    public static boolean startsWith(byte[] head) {
        return ZipDirectory.startsWith(head) || isGzip(head) || TarDirectory.startsWith(head);
    }

    private static boolean isGzip(byte[] head) {
        return head.length > 2 && head[0] == 0x1f && head[1] == (byte) 0x8b;
    }

    public static Archive open(Location file) throws IOException {
        byte[] head = file.head(RasterLimits.HEAD_BYTES);
        SharedSource bytes = new SharedSource(isGzip(head) ? () -> ExpandedSource.gzip(file.open()) : file::open);
        ByteSource held = bytes.open();
        try {
            EntryCounter tally = new EntryCounter(file.name());
            return new Archive(
                    file,
                    bytes,
                    held,
                    isGzip(head) || TarDirectory.startsWith(head)
                            ? TarDirectory.read(file.name(), held, tally)
                            : ZipDirectory.read(file.name(), held, tally));
        } catch (IOException | RuntimeException e) {
            held.close();
            throw e;
        }
    }

    /** The files at any depth, in the order of their paths. Each is named by the archive, a slash and its path. */
    public List<Location> files() {
        return entries.entrySet().stream()
                .<Location>map(entry -> new Member(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** A path without dots and backslashes; nothing if it leaves the archive. */
    private static Optional<String> normalize(String path) {
        if (path.matches("(?s)([/\\\\]|[A-Za-z]:).*")) {
            return Optional.empty();
        }
        Deque<String> parts = new ArrayDeque<>();
        for (String part : path.split("[/\\\\]", -1)) {
            if (part.equals("..")) {
                if (parts.pollLast() == null) {
                    return Optional.empty();
                }
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        return Optional.of(String.join("/", parts));
    }

    @Override
    public void close() throws IOException {
        held.close();
    }

    private final class Member implements Location {
        private final String path;
        private final ArchiveEntry entry;

        Member(String path, ArchiveEntry entry) {
            this.path = path;
            this.entry = entry;
        }

        @Override
        public String name() {
            return file.name() + "/" + path;
        }

        @Override
        public String fileName() {
            return path.substring(path.lastIndexOf('/') + 1);
        }

        @Override
        public ByteSource open() throws IOException {
            ByteSource whole = bytes.open();
            try {
                return entry.open(name(), whole);
            } catch (IOException | RuntimeException e) {
                whole.close();
                throw e;
            }
        }

        @Override
        public Optional<Location> sibling(String fileName) {
            return normalize(path.substring(0, path.lastIndexOf('/') + 1) + fileName)
                    .flatMap(other -> Optional.ofNullable(entries.get(other)).map(found -> new Member(other, found)));
        }
    }
}
