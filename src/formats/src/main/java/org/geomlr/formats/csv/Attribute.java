package org.geomlr.formats.csv;

import java.util.regex.Pattern;
import org.geomlr.geo.vector.Field;
import org.jspecify.annotations.Nullable;

/** A column that is not part of the geometry. It holds numbers if all its cells are, in one notation; else text. */
final class Attribute {
    /** Codes such as 007 would lose their zeros. */
    private static final Pattern PADDED = Pattern.compile("0\\d+");

    private final int column;
    private final String name;
    private final Survey survey = new Survey();
    private boolean padded;

    Attribute(Header header, int column) {
        this.column = column;
        name = Cells.unguard(header.names().get(column));
    }

    void survey(Row row) {
        if (!Cells.isMissing(row, column)) {
            survey.add(row, column);
            padded |= row.text(column).startsWith("0")
                    && PADDED.matcher(row.text(column)).matches();
        }
    }

    /** Whether it has neither a name nor a value, like a margin in a spreadsheet. */
    boolean isBlank() {
        return name.isEmpty() && survey.isEmpty();
    }

    /** Numbers start as integers, and widen when the layer is built. */
    Field field(Notation usual) {
        return new Field(
                name.isEmpty() ? "field_" + (column + 1) : name,
                notation(usual) == null ? Field.Type.TEXT : Field.Type.INTEGER);
    }

    @Nullable
    Object value(Row row, Notation usual) {
        if (Cells.isMissing(row, column)) {
            return null;
        }
        Notation notation = notation(usual);
        return notation == null ? Cells.unguard(row.cell(column).text()) : notation.parse(row.text(column));
    }

    /** Null for text. Where the file has decimal points, "1,2" is more likely a list than a number. */
    private @Nullable Notation notation(Notation usual) {
        boolean point = survey.proof(Notation.POINT).isPresent();
        boolean comma = survey.proof(Notation.COMMA).isPresent();
        if (survey.isEmpty()
                || survey.notNumber().isPresent()
                || padded
                || (comma && (point || usual == Notation.POINT))) {
            return null;
        }
        return point ? Notation.POINT : usual;
    }
}
