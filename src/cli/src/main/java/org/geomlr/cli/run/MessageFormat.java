package org.geomlr.cli.run;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.geomlr.engine.message.Message;

/** The values of {@code --messages}. */
public enum MessageFormat {
    TEXT,
    JSON;

    static final String FLAG = "--messages";

    /** What a call asks for, even if the rest of it cannot be parsed. */
    public static MessageFormat of(String... args) {
        String call = " " + String.join(" ", args).toLowerCase(Locale.ROOT) + " ";
        return List.of(" ", "=").stream().anyMatch(gap -> call.contains(" " + FLAG + gap + "json ")) ? JSON : TEXT;
    }

    /** Tells of a failure outside any run. */
    public void error(PrintWriter err, Message message) {
        console(err, true).error(message);
    }

    Console console(PrintWriter err, boolean quiet) {
        return this == JSON
                ? new JsonConsole(err, quiet)
                : new TextConsole(err, quiet ? TextConsole.Style.NONE : TextConsole.Style.detect());
    }
}
