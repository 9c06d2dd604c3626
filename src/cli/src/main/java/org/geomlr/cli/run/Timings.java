package org.geomlr.cli.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geomlr.geo.report.Table;
import org.geomlr.geo.text.Words;

/** The time that each stage took. Stages that run in parallel add up their threads' time. */
final class Timings {
    private final long start = System.nanoTime();
    private final Map<String, Long> stages = new LinkedHashMap<>();

    synchronized void add(String stage, long nanos) {
        stages.merge(stage, nanos, Long::sum);
    }

    synchronized String table() {
        List<List<String>> rows = new ArrayList<>();
        stages.forEach((stage, nanos) -> rows.add(List.of(stage, seconds(nanos))));
        rows.add(List.of("whole job, by the clock", seconds(System.nanoTime() - start)));
        return new Table(List.of("Stage", "Thread-seconds"), rows, 1, List.of()).text();
    }

    private static String seconds(long nanos) {
        return Words.decimal(nanos / 1e9, 2);
    }
}
