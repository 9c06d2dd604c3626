package org.geomlr.geo;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.geomlr.engine.Internal;
import org.geomlr.engine.Workers;

/** What a job runs with: its threads, and where it tells what it assumed, skipped or repaired. One for each job. */
public final class Context {
    private final Workers workers;
    private final Consumer<String> listener;
    private final Set<String> notices = new LinkedHashSet<>();

    /** The listener gets each notice once, as it arises. */
    public Context(Workers workers, Consumer<String> listener) {
        this.workers = workers;
        this.listener = listener;
    }

    /** All the machine's threads, with notices only collected. */
    public static Context quiet() {
        return new Context(Workers.all(), notice -> {});
    }

    public Workers workers() {
        return workers;
    }

    /** Tells the user something, in whole sentences. */
    @Internal
    public synchronized void notice(String text) {
        if (notices.add(text)) {
            listener.accept(text);
        }
    }

    /** The notices so far. */
    public synchronized List<String> notices() {
        return List.copyOf(notices);
    }
}
