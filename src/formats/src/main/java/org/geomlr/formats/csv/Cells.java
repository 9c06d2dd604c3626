package org.geomlr.formats.csv;

import java.util.Set;
import java.util.regex.Pattern;
import org.geomlr.formats.layers.FieldValues;
import org.jspecify.annotations.Nullable;

/**
 * How a value is written in a cell and read back. A spreadsheet runs text that starts like a formula, so such text gets an
 * apostrophe before it, which reading takes off again.
 */
final class Cells {
    /** What R, databases and spreadsheets write for no value. In quotes, it is text. */
    private static final Set<String> MISSING =
            Set.of("NA", "NULL", "<Null>", "NaN", "nan", "#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!");

    private static final Pattern FORMULA = Pattern.compile("'*+\\s*+[=+\\-@]");
    private static final Pattern SPECIAL = Pattern.compile("[\",;|\\t\\r\\n]|^#");

    private Cells() {}

    static String format(@Nullable Object value) {
        String text = FieldValues.text(value);
        if (value instanceof Number) {
            return text;
        }
        String safe = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
        boolean quote = SPECIAL.matcher(safe).find()
                || MISSING.contains(safe)
                || !RowScanner.trim(safe).equals(safe);
        return quote ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }

    static boolean isMissing(TextRow row, int column) {
        return row.text(column).isEmpty() || (!row.cell(column).quoted() && MISSING.contains(row.text(column)));
    }

    /** The text of a cell as it was before it was written. */
    static String unguard(String text) {
        return text.startsWith("'") && FORMULA.matcher(text).lookingAt() ? text.substring(1) : text;
    }
}
