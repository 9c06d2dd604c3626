package org.geomlr.formats.geopackage;

import static org.geomlr.formats.geopackage.Sqlite.text;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import org.geomlr.engine.InputException;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.crs.WellKnownText;
import org.jspecify.annotations.Nullable;

/** A GeoPackage's table of coordinate systems. */
final class SpatialReferences {
    private static final String UNDEFINED = "undefined";

    private static final int NONE = -1;
    private static final int CUSTOM = 100_000;
    private static final int WGS84 = 4326;

    private SpatialReferences() {}

    /** Adds the three systems that the standard demands, and this one. Returns its id. */
    static int write(Sqlite db, @Nullable Crs crs) throws SQLException {
        add(db, NONE, "Undefined Cartesian SRS", "NONE", UNDEFINED);
        add(db, 0, "Undefined geographic SRS", "NONE", UNDEFINED);
        add(db, WGS84, "WGS 84", "EPSG", WellKnownText.ogc(Crs.epsg(WGS84)));
        if (crs == null) {
            return NONE;
        }
        int id = crs.declaredCode().orElse(CUSTOM);
        add(db, id, crs.name(), id == CUSTOM ? "NONE" : "EPSG", definition(crs));
        return id;
    }

    /** A code that is newer than our database still tells other programs all they need. */
    private static String definition(Crs crs) {
        try {
            return WellKnownText.ogc(crs);
        } catch (InputException e) {
            if (crs.declaredCode().isEmpty()) {
                throw e;
            }
            return UNDEFINED;
        }
    }

    private static void add(Sqlite db, int id, String name, String organization, String definition)
            throws SQLException {
        db.execute(
                "INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)",
                name,
                id,
                organization,
                id,
                definition);
    }

    /** The system with this id; null for the ids and definitions that stand for none. */
    static @Nullable Crs read(Sqlite db, int id) throws SQLException {
        if (id == 0 || id == NONE) {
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
