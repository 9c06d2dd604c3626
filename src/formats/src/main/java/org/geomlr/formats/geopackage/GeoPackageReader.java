package org.geomlr.formats.geopackage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.bytes.ScratchFolder;
import org.geomlr.formats.layers.LayerChoice;
import org.geomlr.geo.vector.Layer;
import org.jspecify.annotations.Nullable;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteErrorCode;

/**
 * Reads a layer of a GeoPackage. It changes nothing and leaves no file behind, yet sees edits that an open QGIS has saved
 * only to the write-ahead log.
 */
public final class GeoPackageReader {
    private static final String MAGIC = "SQLite format 3\0";
    private static final int JOURNAL_MODE_OFFSET = 18;
    private static final int WRITE_AHEAD = 2;

    /** Many times what the largest table takes; it ends a view that never would. */
    private static final int MAX_STEPS = 500_000_000;

    private GeoPackageReader() {}

    /** Something to learn from an open file. */
    interface Query<T> {
        T of(Sqlite db) throws SQLException;
    }

    public static Layer read(Path file, @Nullable String layerName) throws IOException {
        return query(
                file, db -> FeatureTable.find(db, file.toString(), layerName).read(db, file.toString()));
    }

    public static List<Layer> read(Path file, LayerChoice choice) throws IOException {
        List<String> layers = query(file, db -> FeatureTable.requireNames(db, file.toString()));
        return choice.read(file, layers, layer -> read(file, layer));
    }

    /** The names of the layers that have a feature. */
    public static List<String> filledLayers(Path file) throws IOException {
        return query(file, db -> {
            List<String> filled = new ArrayList<>();
            for (String name : FeatureTable.names(db)) {
                if (db.number("SELECT EXISTS (SELECT 1 FROM " + Sqlite.quote(name) + ")") > 0) {
                    filled.add(name);
                }
            }
            return filled;
        });
    }

    static <T> T query(Path file, Query<T> query) throws IOException {
        // SQLite keeps its logs beside the file itself, not beside a link to it.
        Path real = file.toRealPath();
        String name = file.toString();
        byte[] header = header(file);
        boolean writeAhead = header[JOURNAL_MODE_OFFSET] == WRITE_AHEAD;
        try {
            if (hasStaleLog(real, header)) {
                return read(real, "immutable=1", query);
            }

            if (!Files.exists(Sqlite.beside(real, "-wal"))) {
                // Even a reader would create the log, unless told that nobody writes.
                return read(real, writeAhead ? "immutable=1" : "mode=ro", query);
            }
            return Files.exists(Sqlite.beside(real, "-shm"))
                    ? read(real, "mode=ro", query)
                    : readRecovered(real, name, query);
        } catch (SQLException e) {
            if (e.getErrorCode() == SQLiteErrorCode.SQLITE_READONLY.code) {
                return readRecovered(real, name, query);
            }
            throw unreadable(name, e);
        }
    }

    /**
     * Whether a write-ahead log lies beside a file that keeps none. It belongs to an earlier file of this name, and SQLite
     * would replay it into this one and corrupt it.
     */
    static boolean hasStaleLog(Path file, byte[] header) throws IOException {
        // A writer changes the header before it makes the log, so a second look rules out one that has just begun.
        return header[JOURNAL_MODE_OFFSET] != WRITE_AHEAD
                && Files.exists(Sqlite.beside(file, "-wal"))
                && header(file)[JOURNAL_MODE_OFFSET] != WRITE_AHEAD;
    }

    static boolean isSqlite(Path file) throws IOException {
        return Files.isRegularFile(file)
                && new String(Location.of(file).head(MAGIC.length()), StandardCharsets.ISO_8859_1).equals(MAGIC);
    }

    /** The first bytes of a file, which must be those of an SQLite database. */
    static byte[] header(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] header = in.readNBytes(JOURNAL_MODE_OFFSET + 1);
            if (header.length <= JOURNAL_MODE_OFFSET
                    || !new String(header, StandardCharsets.ISO_8859_1).startsWith(MAGIC)) {
                throw new InputException(file + " is not a GeoPackage, whatever its name. Export it again.");
            }
            return header;
        }
    }

    static InputException unreadable(String file, SQLException cause) {
        String advice = cause.getErrorCode() == SQLiteErrorCode.SQLITE_BUSY.code
                ? "Another program is writing to it: save or close it there."
                : "Copy it again, or export the layer again.";
        return new InputException(
                file + " cannot be read as a GeoPackage: " + cause.getMessage() + ". " + advice, cause);
    }

    private static <T> T read(Path file, String parameters, Query<T> query) throws SQLException {
        try (Sqlite db = Sqlite.open(file, parameters)) {
            ProgressHandler.setHandler(db.connection(), MAX_STEPS, new ProgressHandler() {
                @Override
                protected int progress() {
                    return 1;
                }
            });
            return query.of(db);
        }
    }

    /** A program that was killed leaves a log whose replay means writing, so that happens in a copy. */
    private static <T> T readRecovered(Path file, String name, Query<T> query) throws IOException {
        try (ScratchFolder scratch = ScratchFolder.create()) {
            Path copy = scratch.folder().resolve("copy.gpkg");
            for (int i = 0; i < Sqlite.files(file).size(); i++) {
                if (Files.exists(Sqlite.files(file).get(i))) {
                    // By a stream, so that the copy of a read-only file is not read-only too.
                    try (InputStream in =
                            Files.newInputStream(Sqlite.files(file).get(i))) {
                        Files.copy(in, Sqlite.files(copy).get(i));
                    }
                }
            }
            return read(copy, "mode=rw", query);
        } catch (SQLException e) {
            throw unreadable(name, e);
        }
    }
}
