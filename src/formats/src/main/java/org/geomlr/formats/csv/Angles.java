package org.geomlr.formats.csv;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Longitudes and latitudes as a GPS receiver shows them: 3°45'12.5"S, S 3 45.208 or 3.7535 S. */
final class Angles {
    private static final String NUMBER = "(\\d{1,3}+(?:[.,]\\d++)?+)";
    private static final Pattern ANGLE = Pattern.compile("([NSEW+\\-\u2212]?+)\\s*+" + NUMBER + "(?:[°º˚d:\\s]++(?:"
            + NUMBER + "(?:['′’m:\\s]++(?:" + NUMBER + "[\"″”'′’s\\s]*+)?+)?+)?+)?+([NSEW]?+)");

    private Angles() {}

    /** In degrees; null unless the text is an angle whose letter, if any, belongs to the axis. */
    static @Nullable Double parse(String text, boolean longitude) {
        Matcher angle = ANGLE.matcher(text);
        if (!angle.matches()) {
            return null;
        }
        String side = angle.group(1) + angle.group(5);
        if (side.length() > 1 || !(longitude ? "EW+-\u2212" : "NS+-\u2212").contains(side)) {
            return null;
        }
        double degrees = 0;
        for (int part = 0; part < 3 && angle.group(2 + part) != null; part++) {
            double value = Double.parseDouble(angle.group(2 + part).replace(',', '.'));
            boolean hasMore = part < 2 && angle.group(3 + part) != null;
            if ((part > 0 && value > 60) || (hasMore && value != Math.rint(value))) {
                return null;
            }
            degrees += value / Math.pow(60, part);
        }
        return !side.isEmpty() && "SW-\u2212".contains(side) ? -degrees : degrees;
    }
}
