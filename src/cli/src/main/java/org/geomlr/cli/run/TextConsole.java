package org.geomlr.cli.run;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.geomlr.engine.message.Message;
import org.geomlr.engine.message.Notice;
import org.geomlr.formats.output.OutputSet;
import org.geomlr.geo.legend.Legend;

/** Progress, notices and errors for a person to read. */
final class TextConsole implements Console {
    /** How progress shows. */
    enum Style {
        /** One line that is redrawn. */
        BAR(100),
        /** Now and then a line, for a log. */
        LINES(5000),
        NONE(Integer.MAX_VALUE);

        private final long pauseNanos;

        Style(int pauseMillis) {
            pauseNanos = TimeUnit.MILLISECONDS.toNanos(pauseMillis);
        }

        /** Java cannot tell whether standard error is a terminal, so the launcher says. */
        static Style detect() {
            return Boolean.getBoolean("geomlr.terminal") ? BAR : LINES;
        }
    }

    private static final int BAR_WIDTH = 28;

    private final PrintWriter err;
    private final Style style;
    private long lastShown = System.nanoTime();
    private int drawn;

    TextConsole(PrintWriter err, Style style) {
        this.err = err;
        this.style = style;
    }

    @Override
    public synchronized void progress(String task, double fraction) {
        long now = System.nanoTime();
        if (now - lastShown < style.pauseNanos) {
            return;
        }
        lastShown = now;
        String words =
                (int) (100 * fraction) + " % " + task.substring(0, 1).toUpperCase(Locale.ROOT) + task.substring(1);
        if (style == Style.BAR) {
            int filled = (int) (BAR_WIDTH * fraction);
            String line = "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + words;
            err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
            drawn = line.length();
        } else {
            err.println(words);
        }
        err.flush();
    }

    @Override
    public synchronized void notice(Notice notice) {
        clear();
        err.println((notice.level() == Notice.Level.WARNING ? "Warning: " : "Note: ") + notice);
    }

    @Override
    public synchronized void error(Message message) {
        clear();
        err.println("Error: " + message);
    }

    @Override
    public synchronized void result(String summary, List<Path> written, OutputSet outputs, Supplier<Legend> classes) {
        clear();
    }

    /** Wipes the bar. */
    private void clear() {
        if (drawn > 0) {
            err.print("\r" + " ".repeat(drawn) + "\r");
            err.flush();
            drawn = 0;
        }
    }
}
