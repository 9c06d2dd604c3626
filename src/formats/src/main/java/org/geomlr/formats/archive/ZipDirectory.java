package org.geomlr.formats.archive;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.ByteSource;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.bytes.RasterLimits;

/** The central directory of a zip file, with its 64-bit extensions (PKWARE's APPNOTE, 4.3). */
final class ZipDirectory {
    private static final int LOCAL_HEADER = 0x04034b50;
    private static final int FILE_HEADER = 0x02014b50;
    private static final int END = 0x06054b50;
    private static final int END_64 = 0x06064b50;
    private static final int LOCATOR_64 = 0x07064b50;
    private static final int END_BYTES = 22;
    private static final int LOCATOR_BYTES = 20;
    private static final long SEE_EXTENSION = 0xffffffffL;
    private static final int STORED = 0;
    private static final int DEFLATED = 8;
    private static final int ENCRYPTED = 1;

    /** Stored entries up to this size are held in memory, and their checksums are verified. */
    private static final int SMALL = 1 << 20;

    private ZipDirectory() {}

    static boolean startsWith(byte[] head) {
        int signature = head.length < 4 ? 0 : little(head).getInt();
        return signature == LOCAL_HEADER || signature == END;
    }

    static List<ArchiveEntry> read(String name, ByteSource zip, EntryCounter tally) throws IOException {
        int length = (int) Math.min(zip.size(), LOCATOR_BYTES + END_BYTES + 0xffff);
        ByteBuffer tail = little(zip.read(zip.size() - length, length));
        int at = length - END_BYTES;
        while (at >= 0 && tail.getInt(at) != END) {
            at--;
        }
        if (at < 0) {
            throw Faults.cut(name, "the list of files at the end of the zip is missing");
        }
        long count = tail.getChar(at + 10);
        long size = unsigned(tail, at + 12);
        long start = unsigned(tail, at + 16);
        if (at >= LOCATOR_BYTES && tail.getInt(at - LOCATOR_BYTES) == LOCATOR_64) {
            ByteBuffer end = little(zip.read(tail.getLong(at - LOCATOR_BYTES + 8), 56));
            require(name, end.getInt(0) == END_64);
            count = end.getLong(32);
            size = end.getLong(40);
            start = end.getLong(48);
        }
        tally.addEntries(count);
        RasterLimits.checkText(name, size);
        if (!zip.holds(start, size)) {
            // What was found is the end of a zip within this one.
            throw Faults.cut(name, "its list of files is not where it should be");
        }
        try {
            return entries(name, little(zip.read(start, (int) size)), tally);
        } catch (IndexOutOfBoundsException | BufferUnderflowException e) {
            throw damaged(name);
        }
    }

    private static List<ArchiveEntry> entries(String name, ByteBuffer list, EntryCounter tally) {
        List<ArchiveEntry> entries = new ArrayList<>();
        for (int at = 0; at < list.limit(); ) {
            require(name, list.getInt(at) == FILE_HEADER && entries.size() < RasterLimits.MAX_ENTRIES);
            int nameBytes = list.getChar(at + 28);
            int extraBytes = list.getChar(at + 30);
            String path = decode(list.slice(at + 46, nameBytes));
            ByteBuffer wide =
                    extension(list.slice(at + 46 + nameBytes, extraBytes).order(ByteOrder.LITTLE_ENDIAN));
            long size = widened(list, at + 24, wide);
            long packed = widened(list, at + 20, wide);
            long header = widened(list, at + 42, wide);
            tally.addBytes(size);
            if (!path.endsWith("/")) {
                entries.add(new Zipped(
                        path,
                        list.getChar(at + 8),
                        list.getChar(at + 10),
                        unsigned(list, at + 16),
                        header,
                        packed,
                        size));
            }
            at += 46 + nameBytes + extraBytes + list.getChar(at + 32);
        }
        return entries;
    }

    /** Many writers use UTF-8 without saying so. */
    private static String decode(ByteBuffer name) {
        try {
            return StandardCharsets.UTF_8.newDecoder().decode(name.duplicate()).toString();
        } catch (CharacterCodingException e) {
            return Charset.forName("IBM437").decode(name).toString();
        }
    }

    /** The 64-bit values among an entry's extra fields. */
    private static ByteBuffer extension(ByteBuffer extra) {
        for (int at = 0; at + 4 <= extra.limit(); at += 4 + extra.getChar(at + 2)) {
            if (extra.getChar(at) == 1) {
                return extra.slice(at + 4, extra.getChar(at + 2)).order(ByteOrder.LITTLE_ENDIAN);
            }
        }
        return ByteBuffer.allocate(0);
    }

    private static long widened(ByteBuffer list, int at, ByteBuffer wide) {
        return unsigned(list, at) == SEE_EXTENSION ? wide.getLong() : unsigned(list, at);
    }

    private static long unsigned(ByteBuffer bytes, int at) {
        return Integer.toUnsignedLong(bytes.getInt(at));
    }

    private static ByteBuffer little(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static void require(String name, boolean sound) {
        if (!sound) {
            throw damaged(name);
        }
    }

    private static InputException damaged(String name) {
        return Faults.damaged(name, "its list of files cannot be read");
    }

    private record Zipped(String path, int flags, int method, long checksum, long header, long packed, long size)
            implements ArchiveEntry {
        @Override
        public ByteSource open(String name, ByteSource archive) throws IOException {
            if ((flags & ENCRYPTED) != 0 || (method != STORED && method != DEFLATED)) {
                throw new InputException(name + " is encrypted, or compressed by a method other than deflate. Unzip"
                        + " the archive, and name the folder.");
            }
            ByteBuffer local = little(archive.read(header, 30));
            long start = header + 30 + local.getChar(26) + local.getChar(28);
            if (local.getInt(0) != LOCAL_HEADER || !archive.holds(start, packed)) {
                throw Faults.damaged(name, "it is not where the archive's list says");
            }
            ByteSource stored = new Slice(archive, start, packed);
            if (method == DEFLATED) {
                return ExpandedSource.deflate(stored, size, checksum);
            }
            if (packed > SMALL) {
                return stored;
            }
            try (stored) {
                byte[] content = stored.read(0, (int) packed);
                CRC32 seen = new CRC32();
                seen.update(content);
                if (seen.getValue() != checksum) {
                    throw Faults.damaged(name, "its checksum is wrong");
                }
                return ByteSource.of(content);
            }
        }
    }
}
