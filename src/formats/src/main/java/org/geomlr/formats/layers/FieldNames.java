package org.geomlr.formats.layers;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Makes names fit a format that compares them without case and may limit their length. */
public final class FieldNames {
    private FieldNames() {}

    public static List<String> unique(List<String> names) {
        return unique(names, Integer.MAX_VALUE);
    }

    /** The first of each name stays; later ones end in _2, _3 and so on. The limit is in bytes of UTF-8. */
    public static List<String> unique(List<String> names, int maxBytes) {
        Set<String> taken = new HashSet<>();
        List<String> unique = new ArrayList<>();
        for (String name : names) {
            String base = name.isBlank() ? "field" : name;
            String candidate = cut(base, maxBytes);
            for (int n = 2; !taken.add(candidate.toLowerCase(Locale.ROOT)); n++) {
                String suffix = "_" + n;
                candidate = cut(base, maxBytes - suffix.length()) + suffix;
            }
            unique.add(candidate);
        }
        return unique;
    }

    /** As many whole letters as fit in so many bytes of UTF-8. */
    public static String cut(String text, int maxBytes) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        if (bytes.length <= maxBytes) {
            return text;
        }
        int end = maxBytes;
        while ((bytes[end] & 0xC0) == 0x80) {
            end--;
        }
        return new String(bytes, 0, end, StandardCharsets.UTF_8);
    }
}
