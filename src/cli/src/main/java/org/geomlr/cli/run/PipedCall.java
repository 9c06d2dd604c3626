package org.geomlr.cli.run;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.geomlr.engine.InputException;
import org.geomlr.geo.text.Json;

/**
 * A call that another program sends on standard input, where no shell, code page or limit of length changes it. Further
 * input cancels it, because Windows has no signal that lets a program tidy up.
 */
public final class PipedCall {
    public static final String FLAG = "--stdin";

    private static final long POLL_MILLIS = 100;
    private static final long GRACE_MILLIS = 3000;

    private PipedCall() {}

    /** Reads one line, and nothing after it. */
    public static String[] arguments(InputStream in) {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try {
            for (int b = in.read(); b >= 0 && b != '\n'; b = in.read()) {
                line.write(b);
            }
            return Json.read(line.toString(StandardCharsets.UTF_8))
                    .texts("arguments")
                    .toArray(String[]::new);
        } catch (InputException e) {
            throw new InputException(
                    "The call on standard input cannot be read: " + e.getMessage()
                            + ". Send one line such as {\"arguments\": [\"classify\", \"--help\"]}.",
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Interrupts the calling thread when more input arrives, and ends the program if that is not enough. */
    public static void cancelOnInput(InputStream in) {
        Thread command = Thread.currentThread();
        Thread watch = new Thread(
                () -> {
                    try {
                        // Polled: on Windows, a read that waits on a pipe blocks the loading of native libraries.
                        while (in.available() == 0) {
                            Thread.sleep(POLL_MILLIS);
                        }
                        command.interrupt();
                        Thread.sleep(GRACE_MILLIS);
                        System.exit(Failures.CANCELLED);
                    } catch (IOException | InterruptedException closed) {
                        // Nothing can cancel the call any more.
                    }
                },
                "geomlr-cancel");
        watch.setDaemon(true);
        watch.start();
    }
}
