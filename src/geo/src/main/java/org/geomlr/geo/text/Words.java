package org.geomlr.geo.text;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;

/** Numbers and lists as messages and reports show them. */
public final class Words {
    /** Stands for a figure that cannot be had. */
    public static final String NONE = "-";

    private static final int LISTED = 8;

    private Words() {}

    public static String number(long n) {
        return String.format(Locale.ROOT, "%,d", n);
    }

    /** Such as "1 pixel" or "1,200 pixels". */
    public static String count(long n, String noun) {
        return number(n) + " " + noun + (n == 1 ? "" : noun.endsWith("s") ? "es" : "s");
    }

    public static String percent(double share) {
        return Double.isFinite(share) ? String.format(Locale.ROOT, "%.1f %%", 100 * share) : NONE;
    }

    public static String decimal(double value, int digits) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%,." + digits + "f", value) : NONE;
    }

    /** An area, with more decimals the smaller the whole map is, so that a column of them lines up. */
    public static String area(double hectares, double ofMap) {
        return decimal(hectares, ofMap >= 10_000 ? 0 : ofMap >= 100 ? 1 : ofMap >= 1 ? 3 : 5);
    }

    /** A number with no more digits than it needs, up to seven, and no exponent. */
    public static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(java.math.MathContext.DECIMAL32)
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(value);
    }

    /** The first few items, and how many more there are. */
    public static String some(Collection<?> items) {
        String first = items.stream().limit(LISTED).map(String::valueOf).collect(Collectors.joining(", "));
        return items.size() > LISTED ? first + " and " + number(items.size() - LISTED) + " more" : first;
    }

    public static String extent(Envelope box) {
        return "x " + plain(box.getMinX()) + " to " + plain(box.getMaxX()) + ", y " + plain(box.getMinY()) + " to "
                + plain(box.getMaxY());
    }

    /** A name without case, spaces or signs, for comparing names that programs spell in their own ways. */
    public static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
