package org.geomlr.formats.csv;

import java.util.regex.Pattern;
import org.geomlr.formats.layers.FieldValues;
import org.jspecify.annotations.Nullable;

/** The two ways to write a number. Either may group thousands, with the other's mark, a space or an apostrophe. */
enum Notation {
    POINT('.', ','),
    COMMA(',', '.');

    private static final String NEUTRAL_SEPARATORS = " \u00A0\u202F'\u2019";
    private static final int MAX_LENGTH = 64;

    private final char mark;
    private final char other;
    private final Pattern grouped;
    private final Pattern separator;

    Notation(char mark, char other) {
        this.mark = mark;
        this.other = other;
        separator = Pattern.compile("[" + other + NEUTRAL_SEPARATORS + "]");
        grouped = Pattern.compile("[+-]?[1-9]\\d{0,2}(?:" + separator + "\\d{3})+(?:[" + mark + "]\\d*)?");
    }

    /** A {@code Long} or {@code Double}, or null if the text is not a number in this notation. */
    @Nullable
    Number parse(String text) {
        if (text.length() > MAX_LENGTH) {
            return null;
        }
        String signed = text.replace('\u2212', '-');
        Number plain = signed.indexOf(other) < 0 ? FieldValues.parse(signed.replace(mark, '.')) : null;
        return plain == null && grouped.matcher(signed).matches()
                ? FieldValues.parse(separator.matcher(signed).replaceAll("").replace(mark, '.'))
                : plain;
    }
}
