package org.geomlr.geo.crs;

import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The many ways to spell an EPSG code. */
final class CrsNames {
    /** A bare code, or one in a name, URN or URL, perhaps after a version and before the code of a height system. */
    private static final Pattern CODE = Pattern.compile(
            "(?i)(?:[^\\[(]*EPSG(?:\\.xml)?[\\s:/#_]*(?:[\\d.]+[:/])?)?(\\d{4,6})(?:\\+\\d+)?(?:\\s+\\+(?:no_defs|type=crs))*");

    private static final Pattern WGS84 = Pattern.compile("(?i)WGS[ _-]?(?:19)?84|(?:[^\\[(]*[:/])?CRS:?84h?");
    private static final Pattern ESRI_WEB_MERCATOR = Pattern.compile("(?i)ESRI:102(100|113)");
    private static final Set<Integer> OLD_WEB_MERCATOR = Set.of(900913, 102100, 3785);
    private static final int MAX_LENGTH = 200;

    private CrsNames() {}

    static OptionalInt codeOf(String text) {
        String name = text.strip();
        if (name.length() > MAX_LENGTH) {
            return OptionalInt.empty();
        }
        if (WGS84.matcher(name).matches()) {
            return OptionalInt.of(CommonSystems.WGS84);
        }
        if (ESRI_WEB_MERCATOR.matcher(name).matches()) {
            return OptionalInt.of(CommonSystems.WEB_MERCATOR);
        }
        Matcher match = CODE.matcher(name);
        if (!match.matches()) {
            return OptionalInt.empty();
        }
        int code = Integer.parseInt(match.group(1));
        return OptionalInt.of(OLD_WEB_MERCATOR.contains(code) ? CommonSystems.WEB_MERCATOR : code);
    }
}
