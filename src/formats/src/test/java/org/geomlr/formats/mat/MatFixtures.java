package org.geomlr.formats.mat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;

/** Builds MAT files of version 5. */
public final class MatFixtures {
    private final ByteOrder order;
    private final boolean deflated;
    private final ByteArrayOutputStream file = new ByteArrayOutputStream();

    public MatFixtures(ByteOrder order, boolean deflated) {
        this.order = order;
        this.deflated = deflated;
        file.writeBytes(buffer(128)
                .put("MATLAB 5.0 MAT-file".getBytes(StandardCharsets.US_ASCII))
                .putShort(124, (short) 0x100)
                .putShort(126, (short) 0x4d49)
                .array());
    }

    /** Adds an array of doubles that is stored as 16-bit integers; values are asked for by their place in the file. */
    public MatFixtures add(String name, IntFunction<Integer> values, int... shape) throws IOException {
        byte[] sizes = new byte[4 * shape.length];
        ByteBuffer.wrap(sizes).order(order).asIntBuffer().put(shape);
        byte[] data = new byte[IntStream.of(shape).reduce(2, (a, b) -> a * b)];
        for (int i = 0; i < data.length / 2; i++) {
            ByteBuffer.wrap(data).order(order).putShort(2 * i, values.apply(i).shortValue());
        }
        var parts = new ByteArrayOutputStream();
        parts.writeBytes(part(6, buffer(8).putInt(6).array()));
        parts.writeBytes(part(5, sizes));
        parts.writeBytes(part(1, name.getBytes(StandardCharsets.US_ASCII)));
        parts.writeBytes(part(4, data));
        byte[] element = part(14, parts.toByteArray());
        if (deflated) {
            var packed = new ByteArrayOutputStream();
            try (OutputStream out = new DeflaterOutputStream(packed)) {
                out.write(element);
            }
            element = buffer(8 + packed.size())
                    .putInt(15)
                    .putInt(packed.size())
                    .put(packed.toByteArray())
                    .array();
        }
        file.writeBytes(element);
        return this;
    }

    public byte[] bytes() {
        return file.toByteArray();
    }

    private byte[] part(int type, byte[] content) {
        return content.length <= 4
                ? buffer(8).putInt((content.length << 16) | type).put(content).array()
                : buffer(8 + (content.length + 7) / 8 * 8)
                        .putInt(type)
                        .putInt(content.length)
                        .put(content)
                        .array();
    }

    private ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(order);
    }
}
