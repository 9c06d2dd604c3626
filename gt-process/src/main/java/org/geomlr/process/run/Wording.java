package org.geomlr.process.run;

import java.util.Objects;
import java.util.regex.Pattern;

/** The jobs word their advice for the command line. This rewords it for the users of processes. */
public final class Wording {
    private static final Pattern FLAG = Pattern.compile("(?<=[ (])(?:--([a-z]+)(?:-([a-z]+))?|-f)\\b(?!-)");
    private static final Pattern COMMAND =
            Pattern.compile("\\bgeomlr (classify|train|predict|suggest|segment|sample|assess)\\b");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");

    private Wording() {}

    /** With processes in place of commands. Safe for HTML and JSON. */
    public static String ofDocument(String text) {
        return COMMAND.matcher(text).replaceAll(command -> "mlr:" + capitalised(command.group(1)));
    }

    /** Also with inputs in place of flags. */
    static String of(String text) {
        return FLAG.matcher(ofDocument(text))
                .replaceAll(flag -> "the input "
                        + Objects.requireNonNullElse(flag.group(1), "field")
                        + (flag.group(2) == null ? "" : capitalised(flag.group(2))));
    }

    /** Also without the characters that GeoServer escapes twice in a failure. */
    static String ofFailure(String message) {
        return QUOTED.matcher(capitalised(of(message)))
                .replaceAll("“$1”")
                .replace('"', '”')
                .replace('\'', '’')
                .replace('<', '‹')
                .replace('>', '›')
                .replace('&', '＆');
    }

    static String capitalised(String word) {
        return word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
