package org.geomlr.cli.label.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.geomlr.formats.geopackage.EditableLayer;
import org.geomlr.geo.Context;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.text.Words;

/** A label file that is being edited on one image, and perhaps by another program too. Safe for several threads. */
public final class LabelBook {
    /** A program that overwrites a file deletes it first, and is given this long to make the new one. */
    private static final Duration OVERWRITE_WAIT = Duration.ofSeconds(1);

    private final EditableLayer layer;
    private final Grid grid;
    private final Context context;
    private Snapshot last;

    LabelBook(EditableLayer layer, Grid grid, Context context) {
        this.layer = layer;
        this.grid = grid;
        this.context = context;
        last = layer.read(transaction -> new LabelEditor(transaction, grid).snapshot());
    }

    public Path file() {
        return layer.file();
    }

    /** Reads the file afresh. One that has vanished is first written again, as it was last read. */
    public synchronized Snapshot read() {
        if (Files.notExists(file())) {
            LockSupport.parkNanos(OVERWRITE_WAIT.toNanos());
            if (Files.notExists(file())) {
                rewrite();
            }
        }
        last = layer.read(transaction -> new LabelEditor(transaction, grid).snapshot());
        return last;
    }

    /** Makes one edit, whole or not at all. It is on disk when this returns. */
    public Edit edit(Function<LabelEditor, Edit> change) {
        return layer.edit(transaction -> change.apply(new LabelEditor(transaction, grid)));
    }

    public void undo(Edit edit) {
        layer.change(transaction -> edit.undo().accept(new LabelEditor(transaction, grid)));
    }

    private void rewrite() {
        EditableLayer.create(file(), last.layer().schema(), transaction -> {
            last.layer().features().forEach(transaction::restore);
            transaction.saveClasses(ClassNames.colorless(last.classes()));
        });
        context.notice(file() + " was moved or deleted while it was being edited. It has been written again, with its "
                + Words.count(last.labels().size(), "label") + ".");
    }
}
