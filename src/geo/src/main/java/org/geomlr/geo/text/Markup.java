package org.geomlr.geo.text;

/** Keeps text from users and files as text in HTML and XML. */
public final class Markup {
    private Markup() {}

    /** Safe in an element or a quoted attribute. Characters that XML forbids become spaces. */
    public static String escape(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\'' -> out.append("&#39;");
                default -> out.appendCodePoint(isForbidden(c) ? ' ' : c);
            }
        });
        return out.toString();
    }

    private static boolean isForbidden(int c) {
        return (c < ' ' && c != '\n') || c == 0xfffe || c == 0xffff || Character.getType(c) == Character.SURROGATE;
    }

    /** Undoes the five entities that XML predefines. */
    public static String unescape(String text) {
        return text.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&apos;", "'")
                .replace("&amp;", "&");
    }
}
