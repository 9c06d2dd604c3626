package org.geomlr.geo;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.geomlr.engine.Internal;
import org.geomlr.engine.Workers;
import org.geomlr.engine.message.Message;
import org.geomlr.engine.message.Notice;
import org.geomlr.engine.message.Spelling;

/** What a job runs with: its threads, and where it tells what it assumed, skipped or repaired. One for each job. */
public final class Context {
    private final Workers workers;
    private final Spelling spelling;
    private final Consumer<Notice> listener;
    private final Set<Notice> notices = new LinkedHashSet<>();

    /** The listener gets each notice once, as it arises. */
    public Context(Workers workers, Consumer<String> listener) {
        this(workers, Spelling.COMMAND_LINE, notice -> listener.accept(notice.toString()));
    }

    private Context(Workers workers, Spelling spelling, Consumer<Notice> listener) {
        this.spelling = spelling;
        this.workers = workers;
        this.listener = listener;
    }

    /** For a front that spells notices itself. */
    @Internal
    public static Context of(Workers workers, Consumer<Notice> listener) {
        return of(workers, Spelling.COMMAND_LINE, listener);
    }

    /** For a front whose own words for settings and jobs also go into reports and summaries. */
    @Internal
    public static Context of(Workers workers, Spelling spelling, Consumer<Notice> listener) {
        return new Context(workers, spelling, listener);
    }

    /** The pieces of a message in the front's words, for a text that goes into a result. */
    @Internal
    public String spell(Object... pieces) {
        return Message.of(pieces).spell(spelling);
    }

    /** All the machine's threads, with notices only collected. */
    public static Context quiet() {
        return new Context(Workers.all(), notice -> {});
    }

    /** The threads of the job, and who follows it. */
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
        return told().stream().map(notice -> spell(notice.message())).toList();
    }

    /** The same as data. */
    @Internal
    public synchronized List<Notice> told() {
        return List.copyOf(notices);
    }
}
