package org.geomlr.cli.run;

import java.io.UncheckedIOException;
import org.geomlr.engine.InputException;
import org.geomlr.engine.message.Message;
import org.geomlr.formats.output.OutputSet;

/** Turns what went wrong into one message and an exit code. */
public final class Failures {
    public static final int BAD_INPUT = 2;
    /** As a shell reports Ctrl+C. */
    static final int CANCELLED = 130;

    private static final int OTHER = 1;

    private Failures() {}

    static int exitCode(Throwable failure) {
        return failure instanceof InputException ? BAD_INPUT : OTHER;
    }

    /** The message, with its settings still as data. */
    static Message describe(Throwable failure) {
        if (failure instanceof InputException input) {
            return new Message(input.message().parts().stream()
                    .map(part -> part instanceof Message.Text text
                            ? new Message.Text(OutputSet.withoutStaging(text.text()))
                            : part)
                    .toList());
        }
        if (failure instanceof UncheckedIOException) {
            return Message.of(OutputSet.withoutStaging(String.valueOf(failure.getMessage())));
        }
        if (failure instanceof OutOfMemoryError) {
            return Message.of(
                    "geomlr ran out of memory with a heap of ",
                    Runtime.getRuntime().maxMemory() >> 20,
                    " MB. Give it more, such as JAVA_OPTS=-Xmx4g, or fewer ",
                    Message.setting("threads"),
                    ".");
        }
        return Message.of(
                "geomlr failed unexpectedly (",
                failure,
                "). Run it again with ",
                Message.setting("debug"),
                ", and report what it prints.");
    }

    public static String message(Throwable failure) {
        return describe(failure).toString();
    }
}
