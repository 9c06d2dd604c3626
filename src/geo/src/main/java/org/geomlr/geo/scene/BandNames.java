package org.geomlr.geo.scene;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a band's description or file name says of which band it is. */
public final class BandNames {
    private static final Pattern NUMBERED = Pattern.compile("(?<![a-z0-9])b(?:and[ _]?)?0*(\\d{1,3}a?)(?![a-z0-9])");
    private static final Pattern WORD = Pattern.compile(
            "(?<![a-z0-9])(coastal|blue|green|yellow|red[ _-]?edge[ _-]?\\d?|red"
                    + "|nir[ _-]?\\d{0,2}|swir[ _-]?\\d{0,2}|thermal|pan|vv|vh|hh|hv|ndvi|ndwi|ndbi|evi|dem|elevation|slope|aspect)(?![a-z0-9])");

    private BandNames() {}

    /** The band's designation in one spelling, such as "B8A" for {@code T29_B8A_20m} or "NIR"; empty if it has none. */
    public static String designation(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return last(NUMBERED, lower)
                .map(number -> "b" + number)
                .or(() -> last(WORD, lower).map(word -> word.replaceAll("[ _-]", "")))
                .orElse("")
                .toUpperCase(Locale.ROOT);
    }

    private static Optional<String> last(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(found -> found.group(1)).reduce((first, second) -> second);
    }

    /** A file's name without its folder and extension. */
    public static String stem(String file) {
        return file.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("(?<=.)\\.[A-Za-z]\\w{1,4}$", "");
    }

    /** For a band that has no name but the page of its file, counted from 1. The first page's have none. */
    public static String ofPage(int page) {
        return "page " + page;
    }
}
