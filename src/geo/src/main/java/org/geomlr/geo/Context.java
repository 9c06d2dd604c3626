package org.geomlr.geo;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.geomlr.engine.Internal;
import org.geomlr.engine.Workers;
import org.geomlr.engine.message.Notice;

/** What a job runs with: its threads, and where it tells what it assumed, skipped or repaired. One for each job. */
public final class Context {
    private final Workers workers;
    private final Consumer<Notice> listener;
    private final Set<Notice> notices = new LinkedHashSet<>();

    /** The listener gets each notice once, as it arises. */
    public Context(Workers workers, Consumer<String> listener) {
        this(notice -> listener.accept(notice.toString()), workers);
    }

    private Context(Consumer<Notice> listener, Workers workers) {
        this.workers = workers;
        this.listener = listener;
    }

    /** For a front that spells notices itself. */
    @Internal
    public static Context of(Workers workers, Consumer<Notice> listener) {
        return new Context(listener, workers);
    }

    /** All the machine's threads, with notices only collected. */
    public static Context quiet() {
        return new Context(Workers.all(), notice -> {});
    }

    public Workers workers() {
        return workers;
    }

    /** Tells of an adjustment that is surely right, in whole sentences made of the pieces of a message. */
    @Internal
    public void notice(Object... pieces) {
        tell(Notice.note(pieces));
    }

    /** Tells of a doubt about the result, and of what settles it. */
    @Internal
    public void warn(Object... pieces) {
        tell(Notice.warning(pieces));
    }

    @Internal
    public synchronized void tell(Notice notice) {
        if (notices.add(notice)) {
            listener.accept(notice);
        }
    }

    /** The notes and warnings so far. */
    public List<String> notices() {
        return told().stream().map(Notice::toString).toList();
    }

    /** The same as data. */
    @Internal
    public synchronized List<Notice> told() {
        return List.copyOf(notices);
    }
}
