package org.geomlr.formats.geopackage;

import static org.geomlr.formats.geopackage.Sqlite.quote;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Predicate;
import org.geomlr.geo.labels.ClassField;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.locationtech.jts.geom.Envelope;

/**
 * Puts a finished layer into a GeoPackage that holds other things, in place and in one transaction, so that a program
 * that has the file open loses nothing. Closing without a commit leaves the file as it was.
 */
public final class LayerMerge implements AutoCloseable {
    /** The tables that describe a layer by its name, and where each comes before those that it refers to. */
    private static final List<String> CATALOGUES = List.of(
            "gpkg_extensions",
            "gpkg_data_columns",
            "gpkg_metadata_reference",
            "gpkg_ogr_contents",
            "gpkg_geometry_columns",
            "gpkg_contents");

    private static final int FIRST_CUSTOM_ID = 100_000;

    private final Sqlite db;
    private String layer = "";

    private LayerMerge(Sqlite db) {
        this.db = db;
    }

    /** Whether a file is a GeoPackage with any table but a layer of features named as the new file's. */
    public static boolean isNeeded(Path fresh, Path target) throws IOException {
        if (!GeoPackageReader.isSqlite(target) || !GeoPackageReader.isSqlite(fresh)) {
            return false;
        }
        String own = layerOf(fresh);
        return GeoPackageReader.query(target, db -> {
            List<String> layers = FeatureTable.names(db);
            return db.hasTable("gpkg_contents")
                    && db
                            .query(
                                    "SELECT name FROM sqlite_master WHERE type IN ('table', 'view')",
                                    row -> row.getString(1))
                            .stream()
                            .filter(name -> !name.matches("(?is)(gpkg_|rtree_|sqlite_).*"))
                            .anyMatch(name -> !name.equalsIgnoreCase(own) || !layers.contains(name));
        });
    }

    private static String layerOf(Path fresh) throws IOException {
        return GeoPackageReader.query(fresh, FeatureTable::names).get(0);
    }

    /**
     * Adds the layer of a new file. It takes the place of a layer with its name and fields, unless that is precious; beside
     * any other of its name, it gets a number.
     */
    public static LayerMerge begin(Path fresh, Path target, Predicate<Layer> precious) throws IOException {
        if (GeoPackageReader.hasStaleLog(target, GeoPackageReader.header(target))) {
            throw new IOException("the log of an earlier file, "
                    + Sqlite.beside(target, "-wal").getFileName() + ", lies beside it: remove that");
        }
        try (Sqlite source = Sqlite.open(fresh, "mode=ro")) {
            LayerMerge merge = new LayerMerge(Sqlite.open(target, "mode=rw"));
            try {
                merge.db.execute("BEGIN IMMEDIATE");
                merge.add(source, FeatureTable.find(source, fresh.toString(), null), target.toString(), precious);
                return merge;
            } catch (SQLException | RuntimeException e) {
                merge.close();
                throw e;
            }
        } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** The name that the layer has got. */
    public String layer() {
        return layer;
    }

    public void commit() throws IOException {
        try {
            db.execute("COMMIT");
        } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private void add(Sqlite source, FeatureTable fresh, String file, Predicate<Layer> precious) throws SQLException {
        layer = fresh.name();
        for (int n = 2; db.hasTable(layer) && !dropIfOutdated(fresh, file, precious); n++) {
            layer = fresh.name() + "_" + n;
        }
        if (!db.hasTable("gpkg_geometry_columns")) {
            db.execute(GeoPackageWriter.GEOMETRY_COLUMNS);
        }
        FeatureTable table = new FeatureTable(
                layer,
                fresh.key(),
                fresh.geometryColumn(),
                fresh.geometryType(),
                system(source, fresh.srsId()),
                fresh.fields());
        Envelope extent = source.query(
                        "SELECT min_x, max_x, min_y, max_y FROM gpkg_contents",
                        row -> row.getObject(1) == null
                                ? new Envelope()
                                : new Envelope(row.getDouble(1), row.getDouble(2), row.getDouble(3), row.getDouble(4)))
                .get(0);
        GeoPackageWriter.create(db, table, extent);
        try (PreparedStatement select = source.connection().prepareStatement("SELECT * FROM " + quote(fresh.name()));
                ResultSet row = select.executeQuery();
                PreparedStatement insert = db.connection().prepareStatement(table.insert())) {
            while (row.next()) {
                for (int column = 1; column <= 2 + table.fields().size(); column++) {
                    Object value = row.getObject(column);
                    insert.setObject(column, value instanceof byte[] blob ? inSystem(blob, table.srsId()) : value);
                }
                insert.executeUpdate();
            }
        }
    }

    /** A geometry's header repeats the number of its system, in the byte order that its flags give. */
    private static byte[] inSystem(byte[] blob, int srsId) {
        return ByteBuffer.wrap(blob)
                .order((blob[3] & 1) == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
                .putInt(4, srsId)
                .array();
    }

    private boolean dropIfOutdated(FeatureTable fresh, String file, Predicate<Layer> precious) throws SQLException {
        if (!FeatureTable.names(db).contains(layer)) {
            return false;
        }
        FeatureTable old = FeatureTable.find(db, file, layer);
        boolean asks = ClassField.isAnswers(new Schema(layer, null, old.shape(), old.fields()));
        if (!old.fields().equals(fresh.fields()) || (asks && precious.test(old.read(db, file)))) {
            return false;
        }
        db.execute("DROP TABLE " + quote(layer));
        db.execute("DROP TABLE IF EXISTS " + quote("rtree_" + layer + "_" + old.geometryColumn()));
        for (String catalogue : CATALOGUES) {
            if (db.hasTable(catalogue)) {
                db.execute("DELETE FROM " + catalogue + " WHERE table_name = ?", layer);
            }
        }
        return true;
    }

    /** The number that the target has, or gets, for a system of the source. */
    private int system(Sqlite source, int id) throws SQLException {
        record Entry(String name, String organization, String definition) {}
        Entry entry = source.query(
                        "SELECT srs_name, organization, definition FROM gpkg_spatial_ref_sys WHERE srs_id = ?",
                        row -> new Entry(row.getString(1), row.getString(2), row.getString(3)),
                        id)
                .get(0);
        List<Integer> same = entry.organization().equals("EPSG") || id < 0
                ? db.query(
                        "SELECT srs_id FROM gpkg_spatial_ref_sys WHERE upper(organization) = ? AND organization_coordsys_id = ?",
                        row -> row.getInt(1),
                        entry.organization(),
                        id)
                : db.query(
                        "SELECT srs_id FROM gpkg_spatial_ref_sys WHERE definition = ?",
                        row -> row.getInt(1),
                        entry.definition());
        if (!same.isEmpty()) {
            return same.get(0);
        }
        int free = db.number("SELECT count(*) FROM gpkg_spatial_ref_sys WHERE srs_id = ?", id) == 0
                ? id
                : (int) Math.max(FIRST_CUSTOM_ID, db.number("SELECT max(srs_id) + 1 FROM gpkg_spatial_ref_sys"));
        boolean extended = db.number(
                        "SELECT count(*) FROM pragma_table_info('gpkg_spatial_ref_sys') WHERE name = 'definition_12_063'")
                > 0;
        db.execute(
                "INSERT INTO gpkg_spatial_ref_sys (srs_name, srs_id, organization, organization_coordsys_id, definition"
                        + (extended
                                ? ", definition_12_063) VALUES (?, ?, ?, ?, ?, 'undefined')"
                                : ") VALUES (?, ?, ?, ?, ?)"),
                entry.name(),
                free,
                entry.organization(),
                entry.organization().equals("EPSG") ? id : free,
                entry.definition());
        return free;
    }

    @Override
    public void close() throws IOException {
        try {
            db.close();
        } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
