package org.geomlr.formats.geopackage;

import static org.geomlr.formats.geopackage.Sqlite.text;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import org.geomlr.geo.crs.Crs;
import org.jspecify.annotations.Nullable;

/** A GeoPackage's table of coordinate systems. */
final class SpatialReferences {
    private static final String UNDEFINED = "undefined";

    private SpatialReferences() {}

    /** The system with this id; null for the ids and definitions that stand for none. */
    static @Nullable Crs read(Sqlite db, int id) throws SQLException {
        if (id == 0 || id == -1) {
            return null;
        }
        return db.query("SELECT * FROM gpkg_spatial_ref_sys WHERE srs_id = ?", SpatialReferences::of, id).stream()
                .findFirst()
                .orElseThrow(() -> new SQLException("it does not define its coordinate system, number " + id))
                .orElse(null);
    }

    private static Optional<Crs> of(ResultSet row) throws SQLException {
        int code = row.getInt("organization_coordsys_id");
        if (text(row, "organization").equalsIgnoreCase("EPSG") && code > 0) {
            return Optional.of(Crs.epsg(code));
        }
        String definition = text(row, "definition").strip();
        // An extension adds a column for systems that only version 2 of well-known text can describe.
        for (int i = 1; i <= row.getMetaData().getColumnCount() && definition.equalsIgnoreCase(UNDEFINED); i++) {
            if (row.getMetaData().getColumnName(i).equals("definition_12_063")) {
                definition = text(row, "definition_12_063").strip();
            }
        }
        boolean none = definition.isEmpty()
                || definition.equalsIgnoreCase(UNDEFINED)
                || definition.startsWith("LOCAL_CS[\"Undefined");
        return none ? Optional.empty() : Optional.of(Crs.wkt(definition));
    }
}
