package org.geomlr.formats.shapefile;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.geomlr.formats.layers.FieldValues;
import org.geomlr.formats.shapefile.DbfHeader.Column;
import org.geomlr.geo.vector.Field;
import org.jspecify.annotations.Nullable;

/** The content of a dBASE table. Deleted rows keep their place, as they still count towards the shapes. */
record DbfTable(List<Field> fields, List<@Nullable Object[]> rows, BitSet deleted) {
    /** Reads a table, unless its text is not valid in the character set. */
    static DbfTable read(Path file, DbfHeader header, Charset charset) throws IOException {
        CharsetDecoder decoder = charset.newDecoder();
        List<Field> fields = new ArrayList<>();
        for (Column column : header.columns()) {
            fields.add(new Field(text(column.name(), 0, column.name().length, decoder), typeOf(column)));
        }
        DbfTable table = new DbfTable(fields, new ArrayList<>(), new BitSet());
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            in.skipNBytes(header.length());
            byte[] row = new byte[header.rowLength()];
            for (int i = 0; i < header.rows(); i++) {
                in.readFully(row);
                table.deleted.set(i, row[0] == '*');
                @Nullable Object[] values = new Object[fields.size()];
                for (int c = 0; c < values.length && row[0] != '*'; c++) {
                    values[c] = value(row, header.columns().get(c), decoder);
                }
                table.rows.add(values);
            }
        }
        return table;
    }

    private static Field.Type typeOf(Column column) {
        return switch (column.type()) {
            case 'N', 'F' -> column.decimals() == 0 ? Field.Type.INTEGER : Field.Type.REAL;
            case 'I' -> Field.Type.INTEGER;
            default -> Field.Type.TEXT;
        };
    }

    private static @Nullable Object value(byte[] row, Column column, CharsetDecoder decoder)
            throws CharacterCodingException {
        if (column.type() == 'I' && column.width() == Integer.BYTES) {
            return (long) Integer.reverseBytes(ByteBuffer.wrap(row).getInt(column.offset()));
        }
        String text = text(row, column.offset(), column.width(), decoder);
        if (text.isEmpty()) {
            return null;
        }
        return switch (column.type()) {
            case 'N', 'F' -> number(text);
            case 'D' -> text.equals("00000000") ? null : text.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3");
            case 'L' -> text.equals("?") ? null : text;
            default -> text;
        };
    }

    /** Stars stand for null. What is no number stays text, and makes its field a text field. */
    private static @Nullable Object number(String text) {
        if (text.startsWith("*") || text.equalsIgnoreCase("nan")) {
            return null;
        }
        Number number = FieldValues.parse(text.replace(',', '.'));
        return number == null ? text : number;
    }

    private static String text(byte[] bytes, int offset, int width, CharsetDecoder decoder)
            throws CharacterCodingException {
        int length = 0;
        while (length < width && bytes[offset + length] != 0) {
            length++;
        }
        // Writers cut long text at the field's width, even within a letter: the stump is left out.
        ByteBuffer in = ByteBuffer.wrap(bytes, offset, length);
        CharBuffer out = CharBuffer.allocate(2 * length);
        CoderResult result = decoder.reset().decode(in, out, false);
        if (result.isError()) {
            result.throwException();
        }
        String text = out.flip().toString();
        // But a last byte after plain ASCII is more likely the é of "Café" in a Windows code page.
        if (in.remaining() == 1 && decoder.charset().equals(StandardCharsets.UTF_8) && text.length() == length - 1) {
            throw new CharacterCodingException();
        }
        return text.trim();
    }
}
