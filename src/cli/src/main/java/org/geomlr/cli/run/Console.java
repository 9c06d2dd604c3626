package org.geomlr.cli.run;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.geomlr.engine.Progress;
import org.geomlr.engine.message.Notice;
import org.geomlr.geo.report.Table;
import org.geomlr.geo.text.Words;

/** Progress and notices on standard error, and the time that each stage took. */
final class Console implements Progress {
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
    private final long start = System.nanoTime();
    private final Map<String, Long> stages = new LinkedHashMap<>();
    private long lastShown = start;
    private int drawn;

    Console(PrintWriter err, Style style) {
        this.err = err;
        this.style = style;
    }

    @Override
    public synchronized void report(String task, double fraction) {
        long now = System.nanoTime();
        if (now - lastShown < style.pauseNanos) {
            return;
        }
        lastShown = now;
        double done = Math.max(0, Math.min(1, fraction));
        String words = (int) (100 * done) + " % " + task.substring(0, 1).toUpperCase(Locale.ROOT) + task.substring(1);
        if (style == Style.BAR) {
            int filled = (int) (BAR_WIDTH * done);
            String line = "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + words;
            err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
            drawn = line.length();
        } else {
            err.println(words);
        }
        err.flush();
    }

    @Override
    public synchronized void spent(String stage, long nanos) {
        stages.merge(stage, nanos, Long::sum);
    }

    synchronized void notice(Notice notice) {
        clear();
        err.println((notice.level() == Notice.Level.WARNING ? "Warning: " : "Note: ") + notice);
    }

    /** Wipes the bar. */
    synchronized void clear() {
        if (drawn > 0) {
            err.print("\r" + " ".repeat(drawn) + "\r");
            err.flush();
            drawn = 0;
        }
    }

    /** Stages that run in parallel add up their threads' time. */
    synchronized String timings() {
        List<List<String>> rows = new ArrayList<>();
        stages.forEach((stage, nanos) -> rows.add(List.of(stage, seconds(nanos))));
        rows.add(List.of("whole job, by the clock", seconds(System.nanoTime() - start)));
        return new Table(List.of("Stage", "Thread-seconds"), rows, 1, List.of()).text();
    }

    private static String seconds(long nanos) {
        return Words.decimal(nanos / 1e9, 2);
    }
}
