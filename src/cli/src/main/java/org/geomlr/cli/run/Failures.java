package org.geomlr.cli.run;

import java.io.UncheckedIOException;
import org.geomlr.engine.InputException;
import org.geomlr.formats.output.OutputSet;

/** Turns what went wrong into one message and an exit code. */
public final class Failures {
    public static final int BAD_INPUT = 2;
    private static final int OTHER = 1;

    private Failures() {}

    static int exitCode(Throwable failure) {
        return failure instanceof InputException ? BAD_INPUT : OTHER;
    }

    public static String message(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "geomlr ran out of memory with a heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB. Give it more, such as JAVA_OPTS=-Xmx4g, or fewer --threads.";
        }
        if (failure instanceof InputException || failure instanceof UncheckedIOException) {
            return OutputSet.withoutStaging(String.valueOf(failure.getMessage()));
        }
        return "geomlr failed unexpectedly (" + failure + "). Run it again with --debug, and report what it prints.";
    }
}
