package org.geomlr.formats.text;

import java.util.List;

/**
 * The content of a text file, without a byte-order mark and with its line ends as they were.
 *
 * @param notices whole sentences on what decoding had to assume
 */
public record DecodedText(String content, List<String> notices) {
    private static final int QUOTED_CHARACTERS = 40;

    /** A value from a file, fit for a message: in quotes, on one line and not too long. */
    public static String quoted(String value) {
        String start = value.length() > QUOTED_CHARACTERS ? value.substring(0, QUOTED_CHARACTERS) + "..." : value;
        return '"' + start.replaceAll("\\p{Cntrl}", " ") + '"';
    }
}
