package org.geomlr.cli.run;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;

/**
 * On Windows the JVM passes arguments through the system's code page, which turns "Łódź" into "Lódz" in silence. So the
 * launcher also puts them in the environment, which is in Unicode.
 */
public final class WindowsArguments {
    private WindowsArguments() {}

    /** The JVM's own arguments, in which it has expanded wildcards, unless letters were lost from them. */
    public static String[] recover(String[] arguments) {
        String line = System.getenv("GEOMLR_COMMAND_LINE");
        String codePage = System.getProperty("sun.jnu.encoding");
        return line == null || Charset.forName(codePage).newEncoder().canEncode(line)
                ? arguments
                : split(line).toArray(String[]::new);
    }

    /** By the rules of Microsoft's C runtime: backslashes are special only before a quote. */
    static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean started = false;
        boolean quoted = false;
        int backslashes = 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '"') {
                word.setLength(word.length() - (backslashes + 1) / 2);
                if (backslashes % 2 == 1) {
                    word.append(c);
                } else {
                    quoted = !quoted;
                }
                started = true;
            } else if (quoted || (c != ' ' && c != '\t')) {
                word.append(c);
                started = true;
            } else if (started) {
                words.add(word.toString());
                word.setLength(0);
                started = false;
            }
            backslashes = c == '\\' ? backslashes + 1 : 0;
        }
        if (started) {
            words.add(word.toString());
        }
        return words;
    }
}
