package org.geomlr.formats.mat;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.geomlr.formats.bytes.ByteSource;
import org.geomlr.formats.bytes.InflateStream;
import org.geomlr.formats.raster.DecodedStream;
import org.geomlr.formats.raster.Resources;
import org.geomlr.formats.raster.Samples;
import org.geomlr.geo.raster.SampleType;

/**
 * A real, numeric array in a MAT file.
 *
 * @param type how its values are stored, which may be narrower than its class in MATLAB
 * @param element the part of the file that holds it
 * @param start where its values start in that element, once it is inflated
 */
record Variable(String name, List<Integer> shape, SampleType type, Element element, long start, long bytes) {
    private static final int MAX_DIMENSIONS = 32;
    private static final int MAX_NAME = 4096;
    private static final int FIRST_NUMERIC_CLASS = 6;
    private static final int LAST_NUMERIC_CLASS = 15;
    private static final int COMPLEX = 0x800;

    private static final Map<Integer, SampleType> TYPES = Map.of(
            1,
            SampleType.INT8,
            2,
            SampleType.UINT8,
            3,
            SampleType.INT16,
            4,
            SampleType.UINT16,
            5,
            SampleType.INT32,
            6,
            SampleType.UINT32,
            7,
            SampleType.FLOAT32,
            9,
            SampleType.FLOAT64,
            12,
            SampleType.INT64,
            13,
            SampleType.UINT64);

    /** One top-level item of a file: an array's tag and content, deflated or not. */
    record Element(ByteSource file, ByteOrder order, long position, long length, boolean deflated) {
        InputStream open() {
            InputStream stored = file.stream(position, length);
            return deflated ? new InflateStream(stored, length) : stored;
        }
    }

    /** Reads no more than the start of an element. Nothing if it is text, a structure, sparse or the like. */
    static Optional<Variable> read(Element element) throws IOException {
        try (InputStream stream = element.open()) {
            Parts parts = new Parts(stream, element.order());
            parts.next();
            ByteBuffer flags = parts.content(8);
            int bits = flags.remaining() < Integer.BYTES ? 0 : flags.getInt();
            if ((bits & 0xff) < FIRST_NUMERIC_CLASS || (bits & 0xff) > LAST_NUMERIC_CLASS || (bits & COMPLEX) != 0) {
                return Optional.empty();
            }
            List<Integer> shape = new ArrayList<>();
            for (ByteBuffer sizes = parts.content(Integer.BYTES * MAX_DIMENSIONS);
                    sizes.remaining() >= Integer.BYTES; ) {
                shape.add(sizes.getInt());
            }
            String name = StandardCharsets.UTF_8.decode(parts.content(MAX_NAME)).toString();
            parts.next();
            SampleType type = TYPES.get(parts.type);
            if (type == null || !fits(shape, type, parts.length) || !holds(element, parts.position + parts.length)) {
                throw new IOException("the values of " + name + " do not fit its size");
            }
            return Optional.of(new Variable(name, shape, type, element, parts.position, parts.length));
        }
    }

    private static boolean fits(List<Integer> shape, SampleType type, long bytes) {
        double expected = shape.stream().mapToDouble(size -> size).reduce(Samples.size(type), (a, b) -> a * b);
        return shape.size() >= 2 && shape.stream().allMatch(size -> size >= 0) && expected == (double) bytes;
    }

    private static boolean holds(Element element, long bytes) {
        return bytes <= element.length() * (element.deflated() ? InflateStream.MAX_RATIO : 1);
    }

    int rows() {
        return shape.get(0);
    }

    int columns() {
        return shape.get(1);
    }

    /** The element as it is once inflated; the values are in it from {@link #start}. */
    ByteSource content(String fileName, Resources resources) {
        return element.deflated()
                ? resources.add(new DecodedStream(fileName, start + bytes, element::open))
                : element.file();
    }

    /** Where the values are in {@link #content}. */
    long valuesPosition() {
        return element.deflated() ? start : element.position() + start;
    }

    @Override
    public String toString() {
        return name + " (" + shape.stream().map(String::valueOf).collect(Collectors.joining(" x ")) + ")";
    }

    /** Walks the tagged parts of an array, each of which starts at a multiple of eight bytes. */
    private static final class Parts {
        private final InputStream stream;
        private final ByteOrder order;
        long position;
        int type;
        long length;

        Parts(InputStream stream, ByteOrder order) {
            this.stream = stream;
            this.order = order;
        }

        /** Reads a tag. That of a part of up to four bytes is itself only four. */
        void next() throws IOException {
            take((int) (-position & 7));
            int word = take(Integer.BYTES).getInt();
            type = word & 0xffff;
            length = word >>> 16 != 0
                    ? word >>> 16
                    : Integer.toUnsignedLong(take(Integer.BYTES).getInt());
        }

        /** Reads the whole of the next part. */
        ByteBuffer content(int limit) throws IOException {
            next();
            if (length > limit) {
                throw new IOException("an array's description is too long");
            }
            return take((int) length);
        }

        private ByteBuffer take(int count) throws IOException {
            byte[] bytes = stream.readNBytes(count);
            if (bytes.length < count) {
                throw new EOFException();
            }
            position += count;
            return ByteBuffer.wrap(bytes).order(order);
        }
    }
}
