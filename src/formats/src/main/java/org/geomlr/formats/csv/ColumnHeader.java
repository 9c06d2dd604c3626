package org.geomlr.formats.csv;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The line that names the columns. */
final class ColumnHeader {
    /** A short unit in brackets, and all that is not a letter or digit. */
    private static final Pattern NOISE = Pattern.compile("[(\\[][^)\\]]{0,20}[)\\]]|[^\\p{L}\\p{N}]");

    private final int line;
    private final List<String> names;
    private final List<String> keys;

    private final List<TextRow> below;

    /** @param below the first rows under it, where the names alone do not tell what the columns hold */
    ColumnHeader(int line, List<String> names, List<TextRow> below) {
        this.below = below;
        this.line = line;
        this.names = names;
        keys = names.stream()
                .map(name -> NOISE.matcher(name.toLowerCase(Locale.ROOT)).replaceAll(""))
                .toList();
    }

    int line() {
        return line;
    }

    List<String> names() {
        return names;
    }

    List<TextRow> below() {
        return below;
    }

    /** The columns with any of these names, in the order of the names. "X_coord (m)" counts as "xcoord". */
    IntStream find(String... wanted) {
        return List.of(wanted).stream()
                .flatMapToInt(key ->
                        IntStream.range(0, keys.size()).filter(i -> keys.get(i).equals(key)));
    }
}
