package org.geomlr.formats.geopackage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.FileNames;
import org.geomlr.formats.text.TextFiles;
import org.geomlr.geo.vector.Schema;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.sqlite.SQLiteErrorCode;

/**
 * A layer of a GeoPackage that other programs may edit, restructure or replace at any time. The file is open only during a
 * transaction, so each sees whatever then has this name, and no lock or log outlives it. Any thread may call.
 *
 * <p>Nothing else in this process may open the file during a transaction: on POSIX systems, closing any handle on a file
 * drops all of the process's locks on it.
 */
public final class EditableLayer {
    private static final int CHECKPOINT_MILLISECONDS = 100;

    private final Path file;
    private @Nullable String name;

    private interface Work<T> {
        T run(Sqlite db) throws SQLException;
    }

    /** The layer of this name or, while there is none such, the file's only layer. */
    public EditableLayer(Path file, @Nullable String name) {
        this.file = file;
        this.name = name;
    }

    /**
     * Makes a layer in a new file, which appears whole or not at all. A mixed layer takes any geometry.
     *
     * @param content fills it
     */
    public static EditableLayer create(Path file, Schema schema, Consumer<LayerTransaction> content) {
        Path draft = file.resolveSibling("." + file.getFileName() + ".new");
        String name = FileNames.stem(file);
        String type = GeoPackageWriter.geometryType(schema.shape(), schema.shape() != Schema.Shape.POINT);
        try {
            try {
                GeoPackageWriter.write(draft, name, schema, type, new Envelope(), List.of());
                new EditableLayer(draft, null).change(content);
                if (!Files.exists(file)) {
                    Sqlite.deleteLogs(file);
                }
                Files.move(draft, file);
            } finally {
                Sqlite.delete(draft);
            }
        } catch (IOException e) {
            throw new InputException(
                    file + " cannot be created. Check that it is new, and that its folder exists and"
                            + " can be written to.",
                    e);
        }
        return new EditableLayer(file, name);
    }

    /** Every layer of features in a file. */
    public static List<EditableLayer> allIn(Path file) {
        return new EditableLayer(file, null)
                .connected(false, db -> FeatureTable.names(db)).stream()
                        .map(name -> new EditableLayer(file, name))
                        .toList();
    }

    public Path file() {
        return file;
    }

    /** Runs queries that all see the file at one moment. */
    public <T> T read(Function<LayerTransaction, T> queries) {
        return connected(false, db -> {
            db.execute("BEGIN");
            return queries.apply(transaction(db));
        });
    }

    /**
     * Makes changes, all or none. They are on disk when this returns, so a kill loses nothing. Changes that cannot be saved
     * throw {@link UncheckedIOException}.
     */
    public <T> T edit(Function<LayerTransaction, T> changes) {
        return connected(true, db -> {
            db.execute("PRAGMA synchronous = EXTRA");
            IndexFunctions.register(db);
            db.execute("BEGIN IMMEDIATE");
            T result = changes.apply(transaction(db));
            db.execute("COMMIT");
            checkpoint(db);
            return result;
        });
    }

    /** As {@link #edit}, with no result. */
    public void change(Consumer<LayerTransaction> changes) {
        edit(transaction -> {
            changes.accept(transaction);
            return true;
        });
    }

    /** Closing the connection rolls back whatever is not committed. */
    private synchronized <T> T connected(boolean writing, Work<T> work) {
        try {
            Path real = file.toRealPath();
            if (GeoPackageReader.hasStaleLog(real, GeoPackageReader.header(file))) {
                Sqlite.deleteWriteAheadLog(real);
            }
            if (writing && !Files.isWritable(file)) {
                throw new InputException(file + " is read-only. Edit a copy of it.");
            }
            try (Sqlite db = Sqlite.open(real, "mode=rw")) {
                return work.run(db);
            } catch (LayerTransaction.Failure e) {
                throw e.reason();
            }
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        } catch (SQLException e) {
            throw writing ? unsaved(e) : GeoPackageReader.unreadable(file.toString(), e);
        }
    }

    private LayerTransaction transaction(Sqlite db) throws SQLException {
        List<String> names = FeatureTable.names(db);
        if (name != null && names.size() > 1 && !names.contains(name)) {
            throw new InputException(file + " has lost its layer \"" + name + "\". Give the layer that name again.");
        }
        FeatureTable table = FeatureTable.find(db, file.toString(), names.size() > 1 ? name : null);
        name = table.name();
        return new LayerTransaction(file.toString(), db, table);
    }

    /**
     * While QGIS has the file open, a commit reaches only the write-ahead log. This moves it on into the file itself, so that
     * a plain copy has it, unless a reader is in the way.
     */
    private static void checkpoint(Sqlite db) {
        try {
            db.execute("PRAGMA busy_timeout = " + CHECKPOINT_MILLISECONDS);
            db.execute("PRAGMA wal_checkpoint(TRUNCATE)");
        } catch (SQLException safeInTheLog) {
            // The last program to close the file moves it.
        }
    }

    private UncheckedIOException unsaved(SQLException cause) {
        String reason = cause.getErrorCode() == SQLiteErrorCode.SQLITE_BUSY.code
                ? "another program is using it. Save or close it there, and try again."
                : cause.getMessage();
        return new UncheckedIOException(file + " could not be saved: " + reason, new IOException(cause));
    }
}
