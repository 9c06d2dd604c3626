package org.geomlr.geo.labels;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geomlr.engine.Internal;
import org.geomlr.geo.legend.MapClass;
import org.jspecify.annotations.Nullable;

/**
 * A class as someone typed it: a whole number from 0 to 65,535 (3, 3.0 and "3" alike), or else a name.
 *
 * @param code the number, or -1 for a name
 * @param text the number in digits, or the name without spaces around it
 */
@Internal
public record ClassLabel(int code, String text) {
    private static final Pattern WHOLE = Pattern.compile("\\+?0*(\\d{1,5})(?:\\.0*)?");
    private static final Pattern EDGE_SPACE =
            Pattern.compile("^[\\s\\p{Z}\\uFEFF]++|(?<![\\s\\p{Z}\\uFEFF])[\\s\\p{Z}\\uFEFF]++$");

    private static final Pattern GAP = Pattern.compile("[\\s\\p{Z}\\p{Cc}_]+");
    private static final Pattern FULL_STOP = Pattern.compile("(?<=\\p{L})[. ]$");
    private static final Pattern FULL_WIDTH = Pattern.compile("[\\uFF01-\\uFF5E]");
    private static final Pattern COLOR = Pattern.compile("#\\p{XDigit}{6}");

    /** The class that an attribute's value stands for; nothing if it is empty. */
    public static Optional<ClassLabel> of(@Nullable Object value) {
        if (value == null || (value instanceof Double real && !Double.isFinite(real))) {
            return Optional.empty();
        }
        String typed = value instanceof Double real
                ? BigDecimal.valueOf(real).stripTrailingZeros().toPlainString()
                : value.toString();
        String text = Normalizer.normalize(EDGE_SPACE.matcher(typed).replaceAll(""), Normalizer.Form.NFC);
        Matcher whole = WHOLE.matcher(narrow(text));
        if (whole.matches() && Integer.parseInt(whole.group(1)) <= MapClass.MAX_CODE) {
            return Optional.of(ofCode(Integer.parseInt(whole.group(1))));
        }
        return text.isEmpty() ? Optional.empty() : Optional.of(new ClassLabel(-1, text));
    }

    public static ClassLabel ofCode(int code) {
        return new ClassLabel(code, Integer.toString(code));
    }

    /** The class that a painted colour, 0xRRGGBB, stands for. */
    public static ClassLabel ofColor(int color) {
        return new ClassLabel(-1, new MapClass(0, "", color).hex());
    }

    /** The colour that the name spells, or {@link MapClass#NO_COLOR}. */
    public int color() {
        return COLOR.matcher(text).matches() ? Integer.parseInt(text.substring(1), 16) : MapClass.NO_COLOR;
    }

    public boolean isName() {
        return code < 0;
    }

    /** Equal for all spellings of one class: case and a last full stop do not count, and an underscore is a space. */
    public String key() {
        if (!isName()) {
            return text;
        }
        return FULL_STOP
                .matcher(GAP.matcher(narrow(text).toLowerCase(Locale.ROOT)).replaceAll(" "))
                .replaceFirst("");
    }

    /** East Asian keyboards type Latin letters and digits in a wide form too. */
    private static String narrow(String text) {
        return FULL_WIDTH
                .matcher(text)
                .replaceAll(wide -> Matcher.quoteReplacement(Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)));
    }
}
