package org.geomlr.formats.layers;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as text, the same in every locale. */
public final class FieldValues {
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,19}+");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");

    private FieldValues() {}

    /** A {@code Long} or a finite {@code Double}; null for all else, such as the {@code 1f} that Java would take. */
    public static @Nullable Number parse(String text) {
        if (WHOLE.matcher(text).matches()) {
            try {
                return Long.valueOf(text);
            } catch (NumberFormatException tooLarge) {
                return Double.valueOf(text);
            }
        }
        double value = DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
        return Double.isFinite(value) ? Double.valueOf(value) : null;
    }

    /** Digits that read back as the same number, with an exponent only for the very large and small. */
    public static String format(Number number) {
        String text = number.toString();
        double size = Math.abs(number.doubleValue());
        return text.indexOf('E') > 0 && size > 1e-7 && size < 1e15
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }

    /** Any value of a field as text; empty for null and for numbers that are not finite. */
    public static String text(@Nullable Object value) {
        Object kept = finite(value);
        return kept instanceof Number number ? format(number) : Objects.toString(kept, "");
    }

    /** The value, or null for NaN and the infinities, which most formats cannot hold. */
    public static @Nullable Object finite(@Nullable Object value) {
        return value instanceof Number number && !Double.isFinite(number.doubleValue()) ? null : value;
    }
}
