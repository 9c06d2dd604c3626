package org.geomlr.process.run;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.geomlr.engine.Progress;
import org.geotools.api.util.ProgressListener;
import org.geotools.process.ProcessException;
import org.geotools.util.SimpleInternationalString;

/**
 * Shows a job's tasks to a listener as one rising percentage, and stops the job when the listener cancels. Only the
 * request's own thread tells the listener anything, since GeoServer keeps a request's state with its thread.
 */
final class ListenerProgress implements Progress {
    /** How much of what remains a task gets when it first appears. */
    private static final double SHARE = 0.1;

    private static final Map<String, Double> LONG_TASKS = Map.of("Mapping", 0.85);

    private record Span(double start, double length) {}

    private final ProgressListener listener;
    private final Thread owner = Thread.currentThread();
    private final Map<String, Span> spans = new HashMap<>();
    private double allotted;
    private int percent;
    private String task = "";

    ListenerProgress(ProgressListener listener) {
        this.listener = listener;
    }

    @Override
    public void report(String name, double fraction) {
        if (Thread.currentThread().equals(owner)) {
            show(name, fraction);
        }
        if (listener.isCanceled()) {
            throw new CancellationException();
        }
    }

    private void show(String name, double fraction) {
        if (!name.equals(task)) {
            task = name;
            listener.setTask(new SimpleInternationalString(Wording.capitalised(name)));
        }
        Span span = spans.computeIfAbsent(name, this::allot);
        int reached = (int) (span.start() + span.length() * Math.min(1, fraction));
        if (reached > percent) {
            percent = reached;
            listener.progress(percent);
        }
    }

    private Span allot(String name) {
        Span span = new Span(allotted, (100 - allotted) * LONG_TASKS.getOrDefault(name, SHARE));
        allotted += span.length();
        return span;
    }

    /** What ends a cancelled job. GeoServer's listener throws its own exception first, which must pass. */
    ProcessException cancellation() {
        listener.progress(percent);
        return new ProcessException("The job was cancelled, or ran out of time.");
    }
}
