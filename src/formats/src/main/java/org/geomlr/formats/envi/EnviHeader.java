package org.geomlr.formats.envi;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.raster.HeaderNumbers;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.raster.RasterSource;

/** The {@code key = value} entries of an ENVI header. A value in braces may run over many lines. */
final class EnviHeader {
    private final String name;
    private final Map<String, String> entries = new HashMap<>();

    EnviHeader(String name, String text) {
        this.name = name;
        Iterator<String> lines = text.replace('\u00a0', ' ').lines().iterator();
        while (lines.hasNext()) {
            String line = lines.next().strip();
            int equals = line.indexOf('=');
            if (equals > 0 && !line.startsWith(";")) {
                String key = line.substring(0, equals)
                        .strip()
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[\\s_]+", " ");
                put(key, value(key, line.substring(equals + 1).strip(), lines));
            }
        }
    }

    private String value(String key, String start, Iterator<String> lines) {
        if (!start.startsWith("{")) {
            return start;
        }
        StringBuilder value = new StringBuilder(start);
        for (String line = start; !line.contains("}"); ) {
            if (!lines.hasNext()) {
                throw Faults.damaged(name, "the brace after \"" + key + "\" is never closed");
            }
            line = lines.next().strip();
            value.append(' ').append(line.startsWith(";") && !line.contains("}") ? "" : line);
        }
        return value.substring(1, value.lastIndexOf("}")).strip();
    }

    /** As in GDAL, a later entry replaces an earlier one. */
    private void put(String key, String value) {
        if (entries.size() > RasterSource.MAX_BANDS * 16) {
            throw Faults.damaged(name, "it has too many entries for a header");
        }
        if (key.chars().anyMatch(Character::isISOControl)) {
            throw Faults.damaged(name, "it has control characters where a key should be");
        }
        entries.put(key, value);
    }

    String name() {
        return name;
    }

    boolean has(String key) {
        return !text(key).isEmpty();
    }

    /** Empty if it is absent. */
    String text(String key) {
        return entries.getOrDefault(key, "");
    }

    /** The items of a list; none if it is absent. */
    List<String> list(String key) {
        if (text(key).chars().filter(c -> c == ',').count() > 3L * (MapClass.MAX_CODE + 1)) {
            throw Faults.damaged(name, "its list \"" + key + "\" is too long");
        }
        return has(key)
                ? Pattern.compile(",")
                        .splitAsStream(text(key))
                        .map(String::strip)
                        .toList()
                : List.of();
    }

    double number(String key, double fallback) {
        return has(key) ? HeaderNumbers.require(name, key, text(key)) : fallback;
    }

    long whole(String key, long fallback) {
        return has(key) ? whole(key) : fallback;
    }

    /** A count or a code that must be there. */
    long whole(String key) {
        if (!has(key)) {
            throw Faults.damaged(name, "it has no line \"" + key + " = ...\"");
        }
        // Strict, because 1,000 and 1.000 could each be one or a thousand.
        Matcher digits =
                Pattern.compile("\\+?(\\d{1,18})(\\.0{0,2})?\\s*(;.*)?").matcher(text(key));
        if (!digits.matches()) {
            throw fault(key, "is not a plain whole number");
        }
        return Long.parseLong(digits.group(1));
    }

    InputException fault(String key, String what) {
        String value = text(key).length() > 80 ? text(key).substring(0, 80) + "..." : text(key);
        return new InputException("In " + name + ", \"" + key + " = " + value + "\" " + what + ". Correct that line.");
    }
}
