package org.geomlr.formats.shapefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geomlr.engine.InputException;
import org.geomlr.formats.layers.FieldNames;
import org.geomlr.formats.layers.FieldValues;
import org.geomlr.formats.layers.LayerStatistics;
import org.geomlr.formats.shapefile.DbfHeader.Column;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.jspecify.annotations.Nullable;

/** Writes a dBASE III table. Names are cut to 10 bytes and texts to 254, which is all that the format holds. */
final class DbfWriter {
    private static final int MAX_WIDTH = 254;
    private static final int MAX_LENGTH = 65_535;

    /** Room for what people type later in QGIS, such as a class into an empty field. */
    private static final int TEXT_WIDTH = 80;

    private static final int INTEGER_WIDTH = 9;
    private static final int REAL_WIDTH = 24;
    private static final int REAL_DECIMALS = 15;

    /** The version, then a fixed date, so that the same layer gives the same bytes. */
    private static final byte[] START = {3, 100, 1, 1};

    private static final int END_OF_FILE = 0x1A;

    private DbfWriter() {}

    static void write(OutputStream out, List<Field> fields, LayerStatistics statistics, Iterable<Feature> features)
            throws IOException {
        List<Column> columns = columns(fields, statistics);
        byte[] row = new byte[1 + columns.stream().mapToInt(Column::width).sum()];
        out.write(header(columns, statistics.count(), row.length));
        long number = 0;
        for (Feature feature : features) {
            Arrays.fill(row, (byte) ' ');
            for (int i = 0; i < columns.size(); i++) {
                put(
                        row,
                        columns.get(i),
                        fields.isEmpty()
                                ? Long.valueOf(number)
                                : feature.values().get(i));
            }
            out.write(row);
            number++;
        }
        out.write(END_OF_FILE);
    }

    private static List<Column> columns(List<Field> fields, LayerStatistics statistics) {
        if (fields.isEmpty()) {
            // A table must have a column.
            return List.of(new Column("FID".getBytes(UTF_8), 'N', 1, INTEGER_WIDTH, 0));
        }
        List<String> names = FieldNames.unique(fields.stream().map(Field::name).toList(), DbfHeader.NAME_BYTES);
        List<Column> columns = new ArrayList<>();
        int offset = 1;
        for (int i = 0; i < fields.size(); i++) {
            byte[] name = names.get(i).getBytes(UTF_8);
            int needed = Math.min(statistics.textBytes(i), MAX_WIDTH);
            Column column =
                    switch (fields.get(i).type()) {
                        case TEXT -> new Column(name, 'C', offset, Math.max(needed, TEXT_WIDTH), 0);
                        case INTEGER -> new Column(name, 'N', offset, Math.max(needed, INTEGER_WIDTH), 0);
                        case REAL -> new Column(name, 'N', offset, Math.max(needed, REAL_WIDTH), REAL_DECIMALS);
                    };
            columns.add(column);
            offset += column.width();
        }
        return columns;
    }

    private static byte[] header(List<Column> columns, int rows, int rowLength) {
        int length = DbfHeader.BLOCK_BYTES * (1 + columns.size()) + 1;
        if (Math.max(length, rowLength) > MAX_LENGTH) {
            throw new InputException(
                    "A shapefile cannot hold these " + columns.size() + " fields. Write a .gpkg file.");
        }
        ByteBuffer header = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        header.put(START).putInt(rows).putShort((short) length).putShort((short) rowLength);
        int at = DbfHeader.BLOCK_BYTES;
        for (Column column : columns) {
            header.put(at, column.name()).put(at + 11, (byte) column.type());
            header.put(at + 16, (byte) column.width()).put(at + 17, (byte) column.decimals());
            at += DbfHeader.BLOCK_BYTES;
        }
        return header.put(at, DbfHeader.END).array();
    }

    /** Text goes to the left of its column and numbers to the right. Null is blank. */
    private static void put(byte[] row, Column column, @Nullable Object value) {
        byte[] text = FieldNames.cut(FieldValues.text(value), column.width()).getBytes(UTF_8);
        int padding = column.type() == 'N' ? column.width() - text.length : 0;
        System.arraycopy(text, 0, row, column.offset() + padding, text.length);
    }
}
