package org.geomlr.cli.label;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import org.geomlr.cli.label.learn.Retrainer;
import org.geomlr.cli.label.store.Edit;
import org.geomlr.cli.label.store.LabelBook;
import org.geomlr.cli.label.store.LabelEditor;
import org.geomlr.cli.label.store.Snapshot;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Pixel;
import org.jspecify.annotations.Nullable;

/** The labels, the skipped questions and what can be undone. All open pages share them. Safe for several threads. */
final class Session {
    /**
     * Something that the user did.
     *
     * @param question the pixel that was being asked about, to which undoing returns
     * @param foreign whether it is another program's removal of labels, which the user can take back too
     */
    record Action(Edit edit, @Nullable Pixel question, boolean foreign) {}

    /**
     * The session at one moment.
     *
     * @param revision rises whenever the snapshot changes
     * @param last what would be undone
     */
    record Now(long revision, Snapshot snapshot, @Nullable Action last) {}

    private final LabelBook book;
    private final Retrainer retrainer;
    private final Changes changes;
    private final Deque<Action> actions = new ArrayDeque<>();

    private Snapshot snapshot;
    private long revision;

    Session(LabelBook book, Retrainer retrainer, Changes changes) {
        this.book = book;
        this.retrainer = retrainer;
        this.changes = changes;
        snapshot = book.read();
        retrainer.follow(snapshot);
    }

    synchronized Now now() {
        return new Now(revision, snapshot, actions.peek());
    }

    /** The edit is on disk when this returns. */
    synchronized Action edit(Function<LabelEditor, Edit> change, @Nullable Pixel question) {
        return done(book.edit(change), question);
    }

    synchronized Action undo() {
        Action action = actions.peek();
        if (action == null) {
            throw new InputException("There is nothing to undo.");
        }
        book.undo(action.edit());
        actions.pop();
        publish(book.read());
        return action;
    }

    /** Takes up what another program, such as QGIS, has saved to the file. */
    synchronized void refresh() {
        Snapshot saved = book.read();
        if (!saved.equals(snapshot)) {
            // Undoing an older edit could overwrite that program's.
            actions.removeIf(action -> !action.foreign());
            LabelEditor.removal(snapshot, saved).ifPresent(removal -> actions.push(new Action(removal, null, true)));
            publish(saved);
        }
    }

    private Action done(Edit edit, @Nullable Pixel question) {
        Action action = new Action(edit, question, false);
        actions.push(action);
        publish(book.read());
        return action;
    }

    private void publish(Snapshot saved) {
        if (!saved.equals(snapshot)) {
            snapshot = saved;
            revision++;
        }
        retrainer.follow(snapshot);
        changes.add();
    }
}
