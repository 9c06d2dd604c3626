package org.geomlr.formats.raster;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.geomlr.formats.bytes.Faults;

/** Numbers as headers and metadata spell them. */
public final class HeaderNumbers {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    private HeaderNumbers() {}

    /** A number with a decimal point or comma, or NaN or infinity as C prints them; nothing for any other text. */
    public static OptionalDouble parse(String text) {
        String number = text.strip().replace(',', '.').toLowerCase(Locale.ROOT);
        if (DECIMAL.matcher(number).matches()) {
            return OptionalDouble.of(Double.parseDouble(number));
        }
        return switch (number) {
            case "nan", "-nan", "-nan(ind)", "1.#qnan", "-1.#qnan", "-1.#ind" -> OptionalDouble.of(Double.NaN);
            case "inf", "+inf", "infinity", "1.#inf" -> OptionalDouble.of(Double.POSITIVE_INFINITY);
            case "-inf", "-infinity", "-1.#inf" -> OptionalDouble.of(Double.NEGATIVE_INFINITY);
            default -> OptionalDouble.empty();
        };
    }

    /** Like {@link #parse}, for a value that the named file cannot be read without. */
    public static double require(String name, String what, String text) {
        String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
        return parse(text)
                .orElseThrow(() -> Faults.damaged(name, "its " + what + " \"" + shown.strip() + "\" is not a number"));
    }

    /** A wavelength in nanometres, or NaN if its unit is no length. Without a unit, small values are micrometres. */
    public static double nanometres(double wavelength, String unit) {
        return switch (unit.strip().toLowerCase(Locale.ROOT).replaceFirst("met(er|re)s?$", "")) {
            case "nm", "nano" -> wavelength;
            case "um", "\u00b5m", "\u03bcm", "micro", "micron", "microns" -> wavelength * 1e3;
            case "mm", "milli" -> wavelength * 1e6;
            case "", "unknown" -> wavelength < 100 ? wavelength * 1e3 : wavelength;
            default -> Double.NaN;
        };
    }
}
