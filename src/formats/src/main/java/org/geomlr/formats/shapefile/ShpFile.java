package org.geomlr.formats.shapefile;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.geomlr.engine.InputException;
import org.geomlr.formats.layers.LayerLimits;
import org.jspecify.annotations.Nullable;

/** Finds the records of a .shp file. No length that the file states is trusted beyond the file's real size. */
final class ShpFile {
    static final int MAGIC = 9994;
    static final int HEADER_BYTES = 100;

    /** Of the number and length before a record, and of an entry in the index. */
    static final int ENTRY_BYTES = 8;

    private static final int MULTIPATCH = 31;

    private final FileChannel channel;
    private final String name;
    private final long size;
    private final ShapeType type;
    private final long[] offsets;

    /** Editors move a record that has grown to the end of the file, so the index has the last word if there is one. */
    ShpFile(FileChannel channel, @Nullable Path index, String name) throws IOException {
        this.channel = channel;
        this.name = name;
        size = channel.size();
        if (size < HEADER_BYTES || read(0, 4).getInt() != MAGIC) {
            throw new InputException(
                    name + " is not a shapefile: its .shp file lacks the header of one. Export it again.");
        }
        int code = read(32, 4).order(ByteOrder.LITTLE_ENDIAN).getInt();
        type = ShapeType.of(code).orElseThrow(() -> unsupported(code));
        offsets = index == null || Files.size(index) < HEADER_BYTES ? scan() : indexed(index);
    }

    ShapeType type() {
        return type;
    }

    int count() {
        return offsets.length;
    }

    /** The content of a record, from its shape type on. */
    ByteBuffer record(int number) throws IOException {
        long offset = offsets[number];
        return read(offset + ENTRY_BYTES, lengthAt(offset)).order(ByteOrder.LITTLE_ENDIAN);
    }

    private long[] indexed(Path index) throws IOException {
        long count = (Files.size(index) - HEADER_BYTES) / ENTRY_BYTES;
        LayerLimits.check(name, count, 0);
        long[] found = new long[(int) count];
        long total = 0;
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(index)))) {
            in.skipNBytes(HEADER_BYTES);
            for (int i = 0; i < count; i++) {
                found[i] = bytes(in.readInt());
                in.skipNBytes(4);
                total += lengthAt(found[i]);
            }
        }
        if (total > size) {
            throw damaged();
        }
        return found;
    }

    private long[] scan() throws IOException {
        long end = bytes(read(24, 4).getInt());
        LongStream.Builder found = LongStream.builder();
        int count = 0;
        for (long offset = HEADER_BYTES; offset < end; offset += ENTRY_BYTES + lengthAt(offset)) {
            LayerLimits.check(name, ++count, 0);
            found.add(offset);
        }
        return found.build().toArray();
    }

    private long lengthAt(long offset) throws IOException {
        long length = bytes(read(offset + 4, 4).getInt());
        if (offset < HEADER_BYTES || offset + ENTRY_BYTES + length > size) {
            throw damaged();
        }
        return length;
    }

    /** Lengths and offsets count 16-bit words. */
    private static long bytes(int words) {
        return 2 * Integer.toUnsignedLong(words);
    }

    private ByteBuffer read(long position, long length) throws IOException {
        if (position + length > size || length > LayerLimits.MAX_BYTES) {
            throw damaged();
        }
        ByteBuffer buffer = ByteBuffer.allocate((int) length);
        while (buffer.hasRemaining()) {
            if (channel.read(buffer, position + buffer.position()) < 0) {
                throw damaged();
            }
        }
        return buffer.flip();
    }

    private InputException damaged() {
        return new InputException(name + " is cut short or damaged: its records do not fit its .shp file."
                + " Copy all its parts again, or export it again.");
    }

    private InputException unsupported(int code) {
        return new InputException(
                code == MULTIPATCH
                        ? name + " holds multipatches, which are 3-D surfaces. Flatten them: ogr2ogr -nlt MULTIPOLYGON"
                                + " -dim XY flat.gpkg \"" + name + "\""
                        : name + " is damaged: " + code + " is not a shape type. Export it again.");
    }
}
