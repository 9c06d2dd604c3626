package org.geomlr.formats.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The fields of a directory that is to be written, in little-endian order. */
final class Fields {
    private static final short ASCII = 2;
    private static final short SHORT = 3;
    private static final short LONG = 4;
    private static final short DOUBLE = 12;
    private static final short LONG8 = 16;

    private final SortedMap<Integer, Field> fields = new TreeMap<>();

    private record Field(short type, int count, byte[] bytes) {}

    Fields shorts(int tag, long... values) {
        return integers(tag, SHORT, 2, values);
    }

    Fields longs(int tag, long... values) {
        return integers(tag, LONG, 4, values);
    }

    Fields offsets(int tag, boolean big, long... values) {
        return big ? integers(tag, LONG8, 8, values) : longs(tag, values);
    }

    Fields doubles(int tag, double... values) {
        return integers(
                tag,
                DOUBLE,
                8,
                Arrays.stream(values).mapToLong(Double::doubleToLongBits).toArray());
    }

    Fields text(int tag, byte[] text) {
        fields.put(tag, new Field(ASCII, text.length + 1, Arrays.copyOf(text, text.length + 1)));
        return this;
    }

    private Fields integers(int tag, short type, int size, long[] values) {
        byte[] array = new byte[size * values.length];
        ByteBuffer bytes = wrap(array);
        for (long value : values) {
            put(bytes, size, value);
        }
        fields.put(tag, new Field(type, values.length, array));
        return this;
    }

    /**
     * The directory and then its longer values, for a position in the file.
     *
     * @param followed whether another directory comes straight after these bytes
     */
    byte[] encode(long position, boolean big, boolean followed) {
        int word = big ? 8 : 4;
        int countBytes = big ? 8 : 2;
        int end = countBytes + fields.size() * (4 + 2 * word) + word;
        int size = end
                + fields.values().stream().mapToInt(field -> apart(field, word)).sum();
        byte[] array = new byte[size];
        ByteBuffer bytes = wrap(array);
        put(bytes, countBytes, fields.size());
        for (Map.Entry<Integer, Field> entry : fields.entrySet()) {
            Field field = entry.getValue();
            bytes.putShort(entry.getKey().shortValue()).putShort(field.type());
            put(bytes, word, field.count());
            if (apart(field, word) == 0) {
                bytes.put(Arrays.copyOf(field.bytes(), word));
            } else {
                put(bytes, word, position + end);
                bytes.put(end, field.bytes());
                end += apart(field, word);
            }
        }
        put(bytes, word, followed ? position + size : 0);
        return array;
    }

    /** The bytes that a field takes outside its entry; offsets must be even. */
    private static int apart(Field field, int word) {
        int length = field.bytes().length;
        return length <= word ? 0 : length + length % 2;
    }

    private static ByteBuffer wrap(byte[] array) {
        return ByteBuffer.wrap(array).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static void put(ByteBuffer bytes, int size, long value) {
        for (int i = 0; i < size; i++) {
            bytes.put((byte) (value >>> (8 * i)));
        }
    }
}
