package org.geomlr.formats.geopackage;

import static org.geomlr.formats.geopackage.Sqlite.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.geomlr.formats.bytes.FileNames;
import org.geomlr.formats.layers.FieldNames;
import org.geomlr.formats.layers.LayerStatistics;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Schema;
import org.locationtech.jts.geom.Envelope;

/** Writes a GeoPackage 1.2 with one layer, named after the file. Features are numbered from 1. */
public final class GeoPackageWriter {
    static final String GEOMETRY_COLUMNS = """
            CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),
              column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
              srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id), z TINYINT NOT NULL, m TINYINT NOT NULL,
              PRIMARY KEY (table_name, column_name))""";

    private static final List<String> SETUP =
            List.of("PRAGMA application_id = 0x47504B47", "PRAGMA user_version = 10200", """
            CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,
              organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL,
              description TEXT)""", """
            CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL,
              identifier TEXT UNIQUE, description TEXT DEFAULT '',
              last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
              min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
              srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id))""", GEOMETRY_COLUMNS);

    private GeoPackageWriter() {}

    public static void write(Path file, Schema schema, LayerStatistics statistics, Iterable<Feature> features)
            throws IOException {
        String type = geometryType(statistics.shape(), statistics.hasMultiParts());
        write(file, FileNames.stem(file), schema, type, statistics.extent(), features);
    }

    static void write(Path file, String layer, Schema schema, String type, Envelope extent, Iterable<Feature> features)
            throws IOException {
        Sqlite.delete(file);
        try (Sqlite db = Sqlite.open(file, "mode=rwc")) {
            // A file that is not finished is thrown away whole, so there is nothing to roll back to.
            db.execute("PRAGMA journal_mode = OFF");
            db.execute("BEGIN");
            for (String statement : SETUP) {
                db.execute(statement);
            }
            FeatureTable table = layout(layer, schema, type, SpatialReferences.write(db, schema.crs()));
            create(db, table, extent);
            try (PreparedStatement insert = db.connection().prepareStatement(table.insert())) {
                for (Feature feature : features) {
                    Sqlite.bind(insert, table.row(null, feature.geometry(), feature.values()));
                    insert.executeUpdate();
                }
            }
            db.execute("COMMIT");
        } catch (SQLException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    static String geometryType(Schema.Shape shape, boolean multiPart) {
        String prefix = multiPart ? "MULTI" : "";
        return switch (shape) {
            case POINT -> prefix + "POINT";
            case LINE -> prefix + "LINESTRING";
            case POLYGON -> prefix + "POLYGON";
            case MIXED -> "GEOMETRY";
        };
    }

    /** The fields keep their names, and our two columns give way. */
    private static FeatureTable layout(String layer, Schema schema, String type, int srsId) {
        List<String> names =
                FieldNames.unique(Stream.concat(schema.fields().stream().map(Field::name), Stream.of("fid", "geom"))
                        .toList());
        List<Field> fields = new ArrayList<>();
        for (Field field : schema.fields()) {
            fields.add(new Field(names.get(fields.size()), field.type()));
        }
        String name = layer.matches("(?i)|(gpkg|sqlite_|rtree_).*") ? "layer_" + layer : layer;
        return new FeatureTable(name, names.get(fields.size()), names.get(fields.size() + 1), type, srsId, fields);
    }

    static void create(Sqlite db, FeatureTable table, Envelope extent) throws SQLException {
        StringJoiner columns = new StringJoiner(", ", " (", ")");
        columns.add(table.quotedKey() + " INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL");
        columns.add(quote(table.geometryColumn()) + " " + table.geometryType());
        table.fields()
                .forEach(field ->
                        columns.add(quote(field.name()) + " " + field.type().name()));
        db.execute("CREATE TABLE " + quote(table.name()) + columns);
        db.execute(
                "INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id) VALUES (?, 'features', ?, ?)",
                table.name(),
                table.name(),
                table.srsId());
        db.execute(
                "INSERT INTO gpkg_geometry_columns VALUES (?, ?, ?, ?, 0, 0)",
                table.name(),
                table.geometryColumn(),
                table.geometryType(),
                table.srsId());
        if (!extent.isNull()) {
            db.execute(
                    "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? WHERE table_name = ?",
                    extent.getMinX(),
                    extent.getMinY(),
                    extent.getMaxX(),
                    extent.getMaxY(),
                    table.name());
        }
    }
}
