package org.geomlr.formats.shapefile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.geomlr.engine.InputException;
import org.geomlr.formats.layers.LayerLimits;

/**
 * The layout of a dBASE table.
 *
 * @param length the bytes before the first row
 * @param rowLength the bytes of a row, the first of which marks it as deleted or not
 * @param languageDriver dBASE's code for the character set, or 0
 */
record DbfHeader(int rows, int length, int rowLength, int languageDriver, List<Column> columns) {
    /** Of the fixed start, and of each column's description. */
    static final int BLOCK_BYTES = 32;

    static final int NAME_BYTES = 10;
    static final byte END = 0x0D;

    /** A column; its name is in the table's character set, and its offset is from the start of a row. */
    record Column(byte[] name, char type, int offset, int width, int decimals) {}

    /** Reads the header, and checks that the file is as long as it says. */
    static DbfHeader read(Path file, String name) throws IOException {
        ByteBuffer bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = ByteBuffer.wrap(in.readNBytes(1 << 16)).order(ByteOrder.LITTLE_ENDIAN);
        }
        if (bytes.limit() < BLOCK_BYTES) {
            throw damaged(name);
        }
        long rows = Integer.toUnsignedLong(bytes.getInt(4));
        int length = Short.toUnsignedInt(bytes.getShort(8));
        int rowLength = Short.toUnsignedInt(bytes.getShort(10));
        if (length < BLOCK_BYTES || length + rows * rowLength > Files.size(file)) {
            throw damaged(name);
        }
        List<Column> columns = columns(bytes.limit(length));
        LayerLimits.check(name, rows, columns.size());
        if (rows > 0 && 1 + columns.stream().mapToInt(Column::width).sum() > rowLength) {
            throw damaged(name);
        }
        return new DbfHeader((int) rows, length, rowLength, Byte.toUnsignedInt(bytes.get(29)), columns);
    }

    private static List<Column> columns(ByteBuffer bytes) {
        List<Column> columns = new ArrayList<>();
        int offset = 1;
        for (int at = BLOCK_BYTES; at + BLOCK_BYTES <= bytes.limit() && bytes.get(at) != END; at += BLOCK_BYTES) {
            int width = Byte.toUnsignedInt(bytes.get(at + 16));
            byte[] name = new byte[NAME_BYTES + 1];
            bytes.get(at, name);
            columns.add(new Column(
                    name,
                    Character.toUpperCase((char) Byte.toUnsignedInt(bytes.get(at + 11))),
                    offset,
                    width,
                    Byte.toUnsignedInt(bytes.get(at + 17))));
            offset += width;
        }
        return columns;
    }

    private static InputException damaged(String name) {
        return new InputException("The .dbf file of " + name + " is cut short or damaged: it is not as long as its"
                + " header says. Copy it again, or export the layer again.");
    }
}
