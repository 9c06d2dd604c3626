package org.geomlr.formats.geopackage;

import static org.geomlr.formats.geopackage.Sqlite.quote;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.geomlr.engine.InputException;
import org.geomlr.formats.layers.FileNames;
import org.geomlr.formats.layers.Geometries;
import org.geomlr.formats.text.TextFiles;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * A layer of a GeoPackage, open for editing, with a list of classes beside it. Each change is one transaction and is on disk
 * when its method returns, so a kill loses nothing. No lock is held in between: QGIS may have the file open too. Any thread
 * may call. A change that cannot be saved throws {@link UncheckedIOException} and leaves the file as it was.
 */
public final class EditableLayer implements AutoCloseable {
    private final String file;
    private final Sqlite db;
    private final FeatureTable table;
    private final Schema schema;

    private interface Work<T> {
        T run() throws SQLException;
    }

    private EditableLayer(String file, Sqlite db, @Nullable String layerName) throws SQLException {
        this.file = file;
        this.db = db;
        db.execute("PRAGMA synchronous = EXTRA");
        IndexFunctions.register(db);
        table = FeatureTable.find(db, file, layerName);
        if (table.key() == null) {
            throw new InputException("The layer " + table.name() + " in " + file
                    + " does not number its features, so it cannot be edited. Export it to a new GeoPackage.");
        }
        schema = new Schema(file, SpatialReferences.read(db, table.srsId()), table.shape(), table.fields());
    }

    /** Makes an empty layer in a new file, which appears whole or not at all. A mixed layer takes any geometry. */
    public static EditableLayer create(Path file, Schema schema) {
        Path draft = file.resolveSibling("." + file.getFileName() + ".new");
        String type = GeoPackageWriter.geometryType(schema.shape(), schema.shape() != Schema.Shape.POINT);
        try {
            try {
                GeoPackageWriter.write(draft, FileNames.stem(file), schema, type, new Envelope(), List.of());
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
        return open(file, null);
    }

    /** Opens a layer of any GeoPackage; it must be named only if there are several. */
    public static EditableLayer open(Path file, @Nullable String layerName) {
        try {
            GeoPackageReader.header(file);
            if (!Files.isWritable(file)) {
                throw new InputException(file + " is read-only. Edit a copy of it.");
            }
            Sqlite db = Sqlite.open(file, "mode=rw");
            try {
                return new EditableLayer(file.toString(), db, layerName);
            } catch (SQLException | RuntimeException e) {
                db.close();
                throw e;
            }
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        } catch (SQLException e) {
            throw GeoPackageReader.unreadable(file.toString(), e);
        }
    }

    /** Its shape is the kind of geometry that the layer accepts. */
    public Schema schema() {
        return schema;
    }

    /** The features as they are now, in the order of their ids. */
    public synchronized Layer read() {
        return reading(() -> table.read(db, file));
    }

    /** Adds a feature, with one value for each field, and returns its id. */
    public synchronized long insert(Geometry geometry, List<? extends @Nullable Object> values) {
        return change(geometry, () -> {
            db.execute(table.insert(), table.row(null, geometry, values));
            return db.number("SELECT last_insert_rowid()");
        });
    }

    /** Puts a deleted feature back under its old id. */
    public synchronized void restore(Feature feature) {
        change(
                feature.geometry(),
                () -> db.execute(table.insert(), table.row(feature.id(), feature.geometry(), feature.values())));
    }

    /** Replaces the geometry and values of the feature with this id; false if there is none. */
    public synchronized boolean update(Feature feature) {
        return change(
                feature.geometry(),
                () -> db.execute(table.update(), table.row(feature.id(), feature.geometry(), feature.values())) > 0);
    }

    /** False if there is no such feature. */
    public synchronized boolean delete(long id) {
        return change(
                Geometries.NONE,
                () -> db.execute("DELETE FROM " + quote(table.name()) + " WHERE " + table.quotedKey() + " = ?", id)
                        > 0);
    }

    /** The classes that were saved with the file; none at first. */
    public synchronized Legend classes() {
        return reading(() -> ClassList.read(db));
    }

    public synchronized void saveClasses(Legend classes) {
        transaction(() -> {
            ClassList.write(db, classes);
            return classes;
        });
    }

    @Override
    public synchronized void close() {
        try {
            db.close();
        } catch (SQLException e) {
            throw unsaved(e);
        }
    }

    private <T> T reading(Work<T> work) {
        try {
            return work.run();
        } catch (SQLException e) {
            throw GeoPackageReader.unreadable(file, e);
        }
    }

    /** Also notes the time, and widens the layer's extent if the file states one. */
    private <T> T change(Geometry added, Work<T> work) {
        return transaction(() -> {
            T result = work.run();
            db.execute(
                    "UPDATE gpkg_contents SET last_change = strftime('%Y-%m-%dT%H:%M:%fZ') WHERE table_name = ?",
                    table.name());
            Envelope box = added.getEnvelopeInternal();
            if (!box.isNull()) {
                db.execute(
                        "UPDATE gpkg_contents SET min_x = min(min_x, ?), min_y = min(min_y, ?), max_x = max(max_x, ?),"
                                + " max_y = max(max_y, ?) WHERE table_name = ?",
                        box.getMinX(),
                        box.getMinY(),
                        box.getMaxX(),
                        box.getMaxY(),
                        table.name());
            }
            return result;
        });
    }

    private <T> T transaction(Work<T> work) {
        try {
            db.execute("BEGIN IMMEDIATE");
            try {
                T result = work.run();
                db.execute("COMMIT");
                return result;
            } catch (SQLException | RuntimeException e) {
                rollBack(e);
                throw e;
            }
        } catch (SQLException e) {
            throw unsaved(e);
        }
    }

    /** After a full disk, SQLite has rolled back by itself and refuses to do so again. */
    private void rollBack(Exception cause) {
        try {
            db.execute("ROLLBACK");
        } catch (SQLException e) {
            cause.addSuppressed(e);
        }
    }

    private UncheckedIOException unsaved(SQLException cause) {
        return new UncheckedIOException(file + " could not be saved: " + cause.getMessage(), new IOException(cause));
    }
}
