package org.geomlr.process.run;

/** The typography of what a client is told. */
final class Wording {
    private Wording() {}

    /** With look-alikes for the characters that GeoServer escapes twice in a failure. */
    static String ofFailure(String message) {
        StringBuilder text = new StringBuilder();
        boolean quoted = false;
        for (char letter : capitalised(message).toCharArray()) {
            quoted ^= letter == '"';
            text.append(
                    switch (letter) {
                        case '"' -> quoted ? '“' : '”';
                        case '\'' -> '’';
                        case '<' -> '‹';
                        case '>' -> '›';
                        case '&' -> '＆';
                        default -> letter;
                    });
        }
        return text.toString();
    }

    static String capitalised(String word) {
        return word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
