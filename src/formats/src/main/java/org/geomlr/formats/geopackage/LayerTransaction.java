package org.geomlr.formats.geopackage;

import static org.geomlr.formats.geopackage.Sqlite.quote;

import java.sql.SQLException;
import java.util.List;
import org.geomlr.engine.InputException;
import org.geomlr.formats.layers.Geometries;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** A layer and the list of classes beside it, during one transaction of an {@link EditableLayer}. */
public final class LayerTransaction {
    private final String file;
    private final Sqlite db;
    private final FeatureTable table;
    private final Schema schema;

    private interface Statements<T> {
        T run() throws SQLException;
    }

    /** Carries a database's error through the caller's code, back to the {@link EditableLayer}. */
    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final SQLException reason;

        private Failure(SQLException reason) {
            super(reason);
            this.reason = reason;
        }

        SQLException reason() {
            return reason;
        }
    }

    LayerTransaction(String file, Sqlite db, FeatureTable table) throws SQLException {
        if (table.key() == null) {
            throw new InputException("The layer " + table.name() + " in " + file
                    + " does not number its features, so it cannot be edited. Export it to a new GeoPackage.");
        }
        this.file = file;
        this.db = db;
        this.table = table;
        schema = new Schema(file, SpatialReferences.read(db, table.srsId()), table.shape(), table.fields());
    }

    public String name() {
        return table.name();
    }

    /** Its shape is the kind of geometry that the layer accepts. */
    public Schema schema() {
        return schema;
    }

    /** The features, in the order of their ids. */
    public Layer layer() {
        return run(() -> table.read(db, file));
    }

    /** Adds a feature, with one value for each field, and returns its id. */
    public long insert(Geometry geometry, List<? extends @Nullable Object> values) {
        return change(geometry, () -> {
            db.execute(table.insert(), table.row(null, geometry, values));
            return db.number("SELECT last_insert_rowid()");
        });
    }

    /** Puts a deleted feature back under its old id. */
    public void restore(Feature feature) {
        change(
                feature.geometry(),
                () -> db.execute(table.insert(), table.row(feature.id(), feature.geometry(), feature.values())));
    }

    /** Replaces the geometry and values of the feature with this id; false if there is none. */
    public boolean update(Feature feature) {
        return change(
                feature.geometry(),
                () -> db.execute(table.update(), table.row(feature.id(), feature.geometry(), feature.values())) > 0);
    }

    /** False if there is no such feature. */
    public boolean delete(long id) {
        return change(
                Geometries.NONE,
                () -> db.execute("DELETE FROM " + quote(table.name()) + " WHERE " + table.quotedKey() + " = ?", id)
                        > 0);
    }

    /** The classes that were saved with the file; none at first. */
    public Legend classes() {
        return run(() -> ClassList.read(db));
    }

    public void saveClasses(Legend classes) {
        run(() -> {
            ClassList.write(db, classes);
            return classes;
        });
    }

    /** Also notes the time, and widens the layer's extent if the file states one. */
    private <T> T change(Geometry added, Statements<T> work) {
        return run(() -> {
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

    private static <T> T run(Statements<T> work) {
        try {
            return work.run();
        } catch (SQLException e) {
            throw new Failure(e);
        }
    }
}
