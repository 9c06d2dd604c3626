package org.geomlr.formats.geopackage;

import static org.geomlr.formats.geopackage.Sqlite.quote;
import static org.geomlr.formats.geopackage.Sqlite.text;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.formats.layers.FieldValues;
import org.geomlr.formats.layers.Geometries;
import org.geomlr.formats.layers.LayerBuilder;
import org.geomlr.formats.layers.LayerChoice;
import org.geomlr.formats.layers.LayerLimits;
import org.geomlr.formats.layers.MalformedGeometry;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema.Shape;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A table of features in a GeoPackage.
 *
 * @param key the column that numbers the features; a view may have none
 * @param geometryType as the GeoPackage names it, such as {@code MULTIPOLYGON}
 * @param fields the other columns, except binary ones
 */
record FeatureTable(
        String name, @Nullable String key, String geometryColumn, String geometryType, int srsId, List<Field> fields) {

    private record Column(String name, String type, boolean isKey) {}

    static List<String> names(Sqlite db) throws SQLException {
        return db.hasTable("gpkg_geometry_columns")
                ? db.query(
                        "SELECT table_name FROM gpkg_geometry_columns WHERE lower(table_name) IN"
                                + " (SELECT lower(name) FROM sqlite_master) ORDER BY table_name",
                        row -> text(row, "table_name"))
                : List.of();
    }

    /** The same, failing if there is none. */
    static List<String> requireNames(Sqlite db, String file) throws SQLException {
        if (!db.hasTable("gpkg_contents")) {
            throw new InputException(file + " is an SQLite database but not a GeoPackage. Convert it: ogr2ogr -f GPKG"
                    + " converted.gpkg \"" + file + "\"");
        }
        List<String> names = names(db);
        if (names.isEmpty()) {
            throw new InputException(file + " holds no layer of features. If it holds a raster, convert that:"
                    + " gdal_translate \"" + file + "\" converted.tif");
        }
        return names;
    }

    /** The wanted table of features, or the only one. Tiles, styles and plain tables do not count. */
    static FeatureTable find(Sqlite db, String file, @Nullable String wanted) throws SQLException {
        String name = LayerChoice.of(file, requireNames(db, file), wanted);
        List<Column> columns = db.query(
                "SELECT name, type, pk FROM pragma_table_info(?)",
                row -> new Column(text(row, "name"), text(row, "type").toUpperCase(Locale.ROOT), row.getInt("pk") > 0),
                name);
        return db
                .query("SELECT * FROM gpkg_geometry_columns WHERE table_name = ?", row -> of(name, row, columns), name)
                .stream()
                .findFirst()
                .orElseThrow(() -> new SQLException("its list of layers is damaged"));
    }

    private static FeatureTable of(String name, ResultSet entry, List<Column> columns) throws SQLException {
        String geometry = text(entry, "column_name");
        if (columns.stream().noneMatch(column -> column.name.equalsIgnoreCase(geometry))) {
            throw new SQLException("the layer " + name + " lacks its geometry column");
        }
        List<Column> keys = columns.stream().filter(Column::isKey).toList();
        String key = keys.size() == 1 && keys.get(0).type.contains("INT") ? keys.get(0).name : null;
        List<Field> fields = columns.stream()
                .filter(c -> !c.name.equals(key) && !c.name.equalsIgnoreCase(geometry) && !c.type.startsWith("BLOB"))
                .map(c -> new Field(c.name, typeOf(c.type)))
                .toList();
        String type = text(entry, "geometry_type_name").toUpperCase(Locale.ROOT);
        return new FeatureTable(name, key, geometry, type, entry.getInt("srs_id"), fields);
    }

    private static Field.Type typeOf(String declared) {
        if (declared.contains("INT") || declared.equals("BOOLEAN")) {
            return Field.Type.INTEGER;
        }
        return Stream.of("REAL", "FLOAT", "DOUBLE", "NUMERIC").anyMatch(declared::startsWith)
                ? Field.Type.REAL
                : Field.Type.TEXT;
    }

    Shape shape() {
        return switch (geometryType) {
            case "POINT", "MULTIPOINT" -> Shape.POINT;
            case "LINESTRING", "MULTILINESTRING", "CIRCULARSTRING", "COMPOUNDCURVE", "CURVE", "MULTICURVE" ->
                Shape.LINE;
            case "POLYGON", "MULTIPOLYGON", "CURVEPOLYGON", "SURFACE", "MULTISURFACE" -> Shape.POLYGON;
            default -> Shape.MIXED;
        };
    }

    /** The key as it goes into a statement. */
    String quotedKey() {
        return key == null ? "NULL" : quote(key);
    }

    /** The statement that adds a {@link #row}. */
    String insert() {
        return "INSERT INTO " + quote(name) + " (" + columns() + ") VALUES (" + placeholders() + ")";
    }

    /** The statement that replaces the {@link #row} with the same id. */
    String update() {
        return "UPDATE " + quote(name) + " SET (" + columns() + ") = (" + placeholders() + ") WHERE " + quotedKey()
                + " = ?1";
    }

    /** The arguments for a feature; without an id, it gets the next one. */
    @Nullable
    Object[] row(@Nullable Long id, Geometry geometry, List<? extends @Nullable Object> values) {
        if (values.size() != fields.size()) {
            throw new IllegalArgumentException(values.size() + " values for " + fields.size() + " fields");
        }
        List<@Nullable Object> row = new ArrayList<>();
        row.add(id);
        row.add(geometry.isEmpty() ? null : GeometryBlob.encode(fitted(geometry), srsId));
        row.addAll(values);
        return row.toArray();
    }

    /** The geometry as the type of the column. */
    private Geometry fitted(Geometry geometry) {
        if (shape() == Shape.MIXED) {
            return geometry;
        }
        List<Geometry> parts = Geometries.parts(geometry);
        Geometry fitted = geometryType.startsWith("MULTI") || parts.size() > 1 ? Geometries.multi(parts) : parts.get(0);
        if (Geometries.shapeOf(fitted) != shape() || (parts.size() > 1 && !geometryType.startsWith("MULTI"))) {
            throw new InputException("The layer " + name + " is of the type " + geometryType + " and cannot take a "
                    + geometry.getGeometryType() + ". Use a new file for other kinds of geometry.");
        }
        return fitted;
    }

    private String columns() {
        StringJoiner columns = new StringJoiner(", ").add(quotedKey()).add(quote(geometryColumn));
        fields.forEach(field -> columns.add(quote(field.name())));
        return columns.toString();
    }

    private String placeholders() {
        return String.join(", ", Collections.nCopies(2 + fields.size(), "?"));
    }

    Layer read(Sqlite db, String file) throws SQLException {
        long count =
                db.number("SELECT count(*) FROM (SELECT 1 FROM " + quote(name) + " LIMIT ?)", Layer.MAX_FEATURES + 1);
        LayerLimits.check(file, count, fields.size());
        LayerBuilder layer = new LayerBuilder(file);
        String select = "SELECT " + columns() + " FROM " + quote(name) + (key == null ? "" : " ORDER BY 1");
        try (PreparedStatement statement = db.connection().prepareStatement(select);
                ResultSet row = statement.executeQuery()) {
            for (long position = 0; row.next(); position++) {
                long id = key == null ? position : row.getLong(1);
                byte[] blob = row.getBytes(2);
                try {
                    layer.add(id, blob == null ? Geometries.NONE : GeometryBlob.decode(blob), values(row));
                } catch (MalformedGeometry e) {
                    throw e.in(file, id);
                }
            }
        }
        return layer.build(SpatialReferences.read(db, srsId), shape(), fields);
    }

    private @Nullable Object[] values(ResultSet row) throws SQLException {
        @Nullable Object[] values = new Object[fields.size()];
        for (int i = 0; i < values.length; i++) {
            Object value = row.getObject(i + 3);
            if (value instanceof Integer small) {
                values[i] = small.longValue();
            } else if (!(value instanceof byte[])) {
                values[i] = FieldValues.finite(value);
            }
        }
        return values;
    }
}
