package org.geomlr.cli.label;

import java.io.IOException;
import java.util.Locale;

/** Opens a page in the user's browser. */
public final class Browser {
    private Browser() {}

    /** Does nothing where there is no desktop: the caller has printed the address anyway. */
    public static void open(String address) {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        if (system.startsWith("windows")) {
            start("rundll32", "url.dll,FileProtocolHandler", address);
        } else if (system.startsWith("mac")) {
            start("open", address);
        } else if (System.getenv("DISPLAY") != null || System.getenv("WAYLAND_DISPLAY") != null) {
            start("xdg-open", address);
        }
    }

    private static void start(String... command) {
        try {
            new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException noOpener) {
            // The user follows the printed address instead.
        }
    }
}
