package org.geomlr.formats.csv;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geomlr.geo.labels.ClassField;
import org.geomlr.geo.vector.Field;
import org.jspecify.annotations.Nullable;

/** A column that is not part of the geometry. It holds numbers if all its cells are, in one notation; else text. */
final class Attribute {
    /** Codes such as 007 would lose their zeros, and 2E1 would be 20. */
    private static final Pattern CODE = Pattern.compile("0\\d+|\\d+[eE]\\d+");

    private static final Pattern FRACTION = Pattern.compile("\\d+[.,](\\d*[1-9]\\d*)");

    private final int column;
    private final String name;
    private final boolean classLike;
    private final NotationEvidence survey = new NotationEvidence();
    private boolean coded;

    /** The lengths of the fractions, and whether one ends in 0. */
    private final BitSet decimals = new BitSet();

    private boolean lastZero;

    Attribute(ColumnHeader header, int column) {
        this.column = column;
        name = Cells.unguard(header.names().get(column));
        classLike = ClassField.isClassLike(name);
    }

    void survey(TextRow row) {
        if (!Cells.isMissing(row, column)) {
            survey.add(row, column);
            String text = row.text(column);
            coded |= CODE.matcher(text).matches();
            Matcher fraction = FRACTION.matcher(text);
            if (fraction.matches()) {
                decimals.set(fraction.group(1).length());
                lastZero |= text.endsWith("0");
            }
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
    Object value(TextRow row, Notation usual) {
        if (Cells.isMissing(row, column)) {
            return null;
        }
        Notation notation = notation(usual);
        return notation == null ? Cells.unguard(row.cell(column).text()) : notation.parse(row.text(column));
    }

    /** In a nested legend, 1.10 is not 1.1. Measurements end in 0 only where all have as many decimals. */
    private boolean isCodes() {
        return coded || (lastZero && (decimals.cardinality() > 1 || classLike));
    }

    /** Null for text. Where the file has decimal points, "1,2" is more likely a list than a number. */
    private @Nullable Notation notation(Notation usual) {
        boolean point = survey.proof(Notation.POINT).isPresent();
        boolean comma = survey.proof(Notation.COMMA).isPresent();
        if (survey.isEmpty()
                || survey.notNumber().isPresent()
                || isCodes()
                || (comma && (point || usual == Notation.POINT))) {
            return null;
        }
        return point ? Notation.POINT : usual;
    }
}
