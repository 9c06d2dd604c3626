package org.geomlr.formats.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.ByteSource;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.geo.raster.RasterSource;

/** The fields that describe one image of a TIFF. A field's values are read when they are asked for. */
final class Directory {
    /** The most values in a field, and so the most tiles or strips in an image. */
    static final int MAX_VALUES = 1 << 22;

    /** Enough to see that a file of one band a page has too many. */
    private static final int MAX_DIRECTORIES = 2 * RasterSource.MAX_BANDS;

    /** The bytes in a value of each field type. */
    private static final int[] TYPE_SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private static final int FLOAT = 11;
    private static final int DOUBLE = 12;

    private final String name;
    private final ByteSource source;
    private final ByteOrder order;
    private final Map<Integer, Field> fields = new HashMap<>();
    private final long next;

    private record Field(int type, long count, long position) {}

    /** @param word the bytes in an offset: 4, or 8 in a BigTIFF */
    private Directory(String name, ByteSource source, ByteOrder order, int word, long position) throws IOException {
        this.name = name;
        this.source = source;
        this.order = order;
        int countBytes = word == 4 ? 2 : 8;
        long count = unsigned(bytes(position, countBytes), countBytes);
        if (count < 1 || count > 0xffff) {
            throw Faults.damaged(name, "a directory claims " + count + " fields");
        }
        long start = position + countBytes;
        ByteBuffer entries = bytes(start, (int) count * (4 + 2 * word) + word);
        for (int i = 0; i < count; i++) {
            int tag = (int) unsigned(entries, 2);
            int type = (int) unsigned(entries, 2);
            long values = unsigned(entries, word);
            long inline = start + entries.position();
            long offset = unsigned(entries, word);
            if (type < TYPE_SIZES.length && TYPE_SIZES[type] > 0 && values > 0) {
                fields.putIfAbsent(tag, new Field(type, values, values <= word / TYPE_SIZES[type] ? inline : offset));
            }
        }
        next = unsigned(entries, word);
    }

    static boolean isTiff(byte[] head) {
        String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        return Set.of("49492a00", "49492b00", "4d4d002a", "4d4d002b").contains(start);
    }

    /** The directories of a file, of which there is at least one. */
    static List<Directory> readAll(String name, ByteSource source) throws IOException {
        byte[] head = source.read(0, (int) Math.min(16, source.size()));
        if (!isTiff(head)) {
            throw new InputException(name + " is not a TIFF. Convert it with gdal_translate.");
        }
        ByteOrder order = head[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        int word = head[2] + head[3] == 42 ? 4 : 8;
        long position = unsigned(ByteBuffer.wrap(source.read(word, word)).order(order), word);
        if (position == 0) {
            throw Faults.damaged(name, "it holds no image, as if its writing was cut short");
        }
        List<Directory> directories = new ArrayList<>();
        Set<Long> seen = new HashSet<>();
        while (position != 0 && seen.add(position) && directories.size() < MAX_DIRECTORIES) {
            Directory directory = new Directory(name, source, order, word, position);
            directories.add(directory);
            position = directory.next;
        }
        return directories;
    }

    String name() {
        return name;
    }

    ByteSource source() {
        return source;
    }

    ByteOrder order() {
        return order;
    }

    boolean has(int tag) {
        return fields.containsKey(tag);
    }

    /** The first value of a field of whole numbers. */
    long number(int tag, long fallback) throws IOException {
        return has(tag) ? numbers(tag)[0] : fallback;
    }

    /** The values of a field of unsigned whole numbers; none if it is absent. */
    long[] numbers(int tag) throws IOException {
        Field field = fields.get(tag);
        if (field == null) {
            return new long[0];
        }
        ByteBuffer bytes = values(tag, field);
        long[] numbers = new long[(int) field.count()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = unsigned(bytes, TYPE_SIZES[field.type()]);
        }
        return numbers;
    }

    double[] doubles(int tag) throws IOException {
        Field field = fields.get(tag);
        if (field == null || (field.type() != DOUBLE && field.type() != FLOAT)) {
            return Arrays.stream(numbers(tag)).asDoubleStream().toArray();
        }
        ByteBuffer bytes = values(tag, field);
        double[] doubles = new double[(int) field.count()];
        for (int i = 0; i < doubles.length; i++) {
            doubles[i] = field.type() == DOUBLE ? bytes.getDouble() : bytes.getFloat();
        }
        return doubles;
    }

    byte[] raw(int tag) throws IOException {
        Field field = fields.get(tag);
        return field == null ? new byte[0] : values(tag, field).array();
    }

    /** The text of a field, up to its first NUL; empty if it is absent. */
    String text(int tag) throws IOException {
        byte[] bytes = raw(tag);
        int length = 0;
        while (length < bytes.length && bytes[length] != 0) {
            length++;
        }
        return new String(bytes, 0, length, StandardCharsets.UTF_8);
    }

    private ByteBuffer values(int tag, Field field) throws IOException {
        if (field.count() > MAX_VALUES) {
            throw Faults.unsupported(name, "claims more than " + MAX_VALUES + " values in TIFF field " + tag);
        }
        return bytes(field.position(), (int) field.count() * TYPE_SIZES[field.type()]);
    }

    private ByteBuffer bytes(long position, int length) throws IOException {
        requireRange(position, length);
        return ByteBuffer.wrap(source.read(position, length)).order(order);
    }

    /** Refuses a file that does not hold some bytes to which it refers. */
    void requireRange(long position, long length) {
        if (position < 0 || length < 0 || position + length < 0) {
            throw Faults.damaged(name, "it refers to bytes beyond any file");
        }
        if (!source.holds(position, length)) {
            throw Faults.truncated(name, source.size(), position + length);
        }
    }

    private static long unsigned(ByteBuffer bytes, int size) {
        return switch (size) {
            case 1 -> Byte.toUnsignedLong(bytes.get());
            case 2 -> Short.toUnsignedLong(bytes.getShort());
            case 4 -> Integer.toUnsignedLong(bytes.getInt());
            default -> bytes.getLong();
        };
    }
}
