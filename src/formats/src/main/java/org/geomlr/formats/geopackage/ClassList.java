package org.geomlr.formats.geopackage;

import java.sql.ResultSet;
import java.sql.SQLException;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;

/** The classes of a labelling project, as a plain table that QGIS lists beside the labels. */
final class ClassList {
    private static final String TABLE = "geomlr_classes";

    private ClassList() {}

    static Legend read(Sqlite db) throws SQLException {
        return db.hasTable(TABLE) ? new Legend(db.query("SELECT * FROM " + TABLE, ClassList::of)) : Legend.EMPTY;
    }

    /** Replaces the list. */
    static void write(Sqlite db, Legend legend) throws SQLException {
        db.execute(
                "CREATE TABLE IF NOT EXISTS " + TABLE
                        + " (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, code INTEGER NOT NULL, name TEXT NOT NULL, color TEXT)");
        db.execute(
                "INSERT OR IGNORE INTO gpkg_contents (table_name, data_type, identifier) VALUES (?, 'attributes', ?)",
                TABLE,
                TABLE);
        db.execute("DELETE FROM " + TABLE);
        for (MapClass entry : legend.classes()) {
            db.execute(
                    "INSERT INTO " + TABLE + " (code, name, color) VALUES (?, ?, ?)",
                    entry.code(),
                    entry.name(),
                    entry.color() == MapClass.NO_COLOR ? null : entry.hex());
        }
    }

    private static MapClass of(ResultSet row) throws SQLException {
        String hex = Sqlite.text(row, "color");
        int color = hex.matches("#\\p{XDigit}{6}") ? Integer.decode(hex) : MapClass.NO_COLOR;
        return new MapClass(row.getInt("code"), Sqlite.text(row, "name"), color);
    }
}
