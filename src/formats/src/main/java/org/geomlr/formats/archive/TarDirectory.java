package org.geomlr.formats.archive;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.ByteSource;
import org.geomlr.formats.bytes.Faults;

/** The headers of a tar file: POSIX ustar, with the long names and sizes of pax and GNU. Links are left out. */
final class TarDirectory {
    private static final int BLOCK = 512;
    private static final Pattern PAX_RECORD = Pattern.compile("(?m)^\\d+ (path|size)=(.*)$");
    private static final int MAX_EXTENSION = 1 << 20;

    private TarDirectory() {}

    static boolean startsWith(byte[] head) {
        return head.length >= BLOCK && text(head, 257, 5).equals("ustar");
    }

    static List<ArchiveEntry> read(String name, ByteSource tar, EntryCounter tally) throws IOException {
        try {
            return entries(name, tar, tally);
        } catch (EOFException e) {
            throw Faults.cut(name, "the tar stops before its end");
        }
    }

    private static List<ArchiveEntry> entries(String name, ByteSource tar, EntryCounter tally) throws IOException {
        List<ArchiveEntry> entries = new ArrayList<>();
        Map<String, String> extended = new HashMap<>();
        for (long at = 0; ; ) {
            byte[] header = tar.read(at, BLOCK);
            if (Arrays.equals(header, new byte[BLOCK])) {
                return entries;
            }
            if (number(header, 148, 8) != checksum(header)) {
                throw at == 0
                        ? new InputException(name + " is not a tar. Unpack it, and name what it holds.")
                        : Faults.damaged(name, "the header at byte " + at + " has a wrong checksum");
            }
            String longSize = extended.getOrDefault("size", "");
            long size = longSize.matches("\\d{1,18}") ? Long.parseLong(longSize) : number(header, 124, 12);
            tally.addEntries(1);
            tally.addBytes(size);
            at += BLOCK;
            byte kind = header[156];
            if (kind == 'x' || kind == 'L') {
                byte[] content = tar.read(at, (int) Math.min(size, MAX_EXTENSION));
                String text = text(content, 0, content.length);
                if (kind == 'L') {
                    extended.put("path", text);
                } else {
                    PAX_RECORD.matcher(text).results().forEach(item -> extended.put(item.group(1), item.group(2)));
                }
            } else {
                if (kind == '0' || kind == 0 || kind == '7') {
                    entries.add(new Tarred(extended.getOrDefault("path", path(header)), at, size));
                }
                extended.clear();
            }
            at += (size + BLOCK - 1) / BLOCK * BLOCK;
        }
    }

    /** GNU's own format, in which a space follows "ustar", keeps times where POSIX has the start of the path. */
    private static String path(byte[] header) {
        String prefix = header[262] == 0 ? text(header, 345, 155) : "";
        return (prefix.isEmpty() ? "" : prefix + "/") + text(header, 0, 100);
    }

    private static long checksum(byte[] header) {
        long sum = 0;
        for (int i = 0; i < BLOCK; i++) {
            sum += i >= 148 && i < 156 ? ' ' : header[i] & 0xff;
        }
        return sum;
    }

    /** Octal, or binary if the first bit is set; -1 if it is neither. */
    private static long number(byte[] header, int at, int length) {
        if (header[at] < 0) {
            return ByteBuffer.wrap(header).getLong(at + length - 8);
        }
        String digits = text(header, at, length).strip();
        return digits.matches("[0-7]*") ? Long.parseLong("0" + digits, 8) : -1;
    }

    private static String text(byte[] bytes, int at, int limit) {
        int length = 0;
        while (length < limit && bytes[at + length] != 0) {
            length++;
        }
        return new String(bytes, at, length, StandardCharsets.UTF_8);
    }

    private record Tarred(String path, long start, long size) implements ArchiveEntry {
        @Override
        public ByteSource open(String name, ByteSource archive) {
            return new Slice(archive, start, size);
        }
    }
}
