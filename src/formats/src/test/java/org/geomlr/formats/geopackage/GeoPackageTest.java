package org.geomlr.formats.geopackage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geomlr.formats.layers.Fixtures.assertRefused;
import static org.geomlr.formats.layers.Fixtures.fileNames;
import static org.geomlr.formats.layers.Fixtures.firstValues;
import static org.geomlr.formats.layers.Fixtures.lines;
import static org.geomlr.formats.layers.Fixtures.points;
import static org.geomlr.formats.layers.Fixtures.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.geomlr.formats.Vectors;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeoPackageTest {
    @TempDir
    Path folder;

    private Path labels(String... statements) throws SQLException {
        Path file = write(points("a", "b"), folder.resolve("labels.gpkg"));
        try (Sqlite db = Sqlite.open(file, "mode=rw")) {
            for (String statement : statements) {
                db.execute(statement);
            }
        }
        return file;
    }

    @Test
    void severalLayersNeedAName() throws SQLException {
        Path file = labels(
                "CREATE TABLE layer_styles (id INTEGER)",
                "CREATE VIEW firsts AS SELECT geom, class FROM labels WHERE fid = 1",
                "INSERT INTO gpkg_geometry_columns VALUES ('firsts', 'geom', 'POINT', 0, 0, 0)");
        assertRefused(file, "--layer-name: firsts, labels.");
        assertThat(lines(Vectors.read(file, "Firsts", null))).containsExactly("POINT (1 0) [a]");
        assertThat(Vectors.read(file, "firsts", null).schema().crs()).isNull();
    }

    @Test
    void aFieldWidensToFitItsValues() throws SQLException {
        Layer layer = Vectors.read(labels(
                "ALTER TABLE labels ADD code MEDIUMINT",
                "ALTER TABLE labels ADD photo BLOB",
                "UPDATE labels SET code = iif(fid = 1, 3, 'x')"));
        assertThat(layer.schema().fields()).containsExactly(Field.text("class"), Field.text("code"));
        assertThat(layer.features().get(0).values()).containsExactly("a", "3");
    }

    @Test
    void readingLeavesNoLogBehind() throws SQLException, IOException {
        assertThat(firstValues(Vectors.read(labels("PRAGMA journal_mode = WAL"))))
                .containsExactly("a", "b");
        assertThat(fileNames(folder)).containsExactly("labels.gpkg");
    }

    @Test
    void editsInTheLogOfAnOpenOrKilledProgramAreSeen(@TempDir Path killed) throws SQLException, IOException {
        Path file = labels("PRAGMA journal_mode = WAL");
        try (Sqlite qgis = Sqlite.open(file, "mode=rw")) {
            qgis.execute("UPDATE labels SET class = 'new' WHERE fid = 2");
            assertThat(firstValues(Vectors.read(file))).containsExactly("a", "new");
            copy(killed, "labels.gpkg", "labels.gpkg-wal");
        }
        assertThat(firstValues(Vectors.read(killed.resolve("labels.gpkg")))).containsExactly("a", "new");
        assertThat(fileNames(killed)).containsExactly("labels.gpkg", "labels.gpkg-wal");
    }

    @Test
    void aTransactionThatWasCutOffIsNotSeen(@TempDir Path killed) throws SQLException, IOException {
        try (Sqlite db = Sqlite.open(labels(), "mode=rw")) {
            db.execute("PRAGMA cache_size = 1");
            db.execute("BEGIN");
            db.execute("UPDATE labels SET class = hex(zeroblob(100000))");
            copy(killed, "labels.gpkg", "labels.gpkg-journal");
        }
        assertThat(firstValues(Vectors.read(killed.resolve("labels.gpkg")))).containsExactly("a", "b");
        assertThat(fileNames(killed)).hasSize(2);
    }

    private void copy(Path target, String... names) throws IOException {
        for (String name : names) {
            Files.copy(folder.resolve(name), target.resolve(name));
        }
    }

    @Test
    void tooManyFeaturesAreCountedAndNotRead() throws SQLException {
        assertRefused(
                labels(
                        "DROP TABLE labels",
                        "CREATE VIEW labels AS WITH RECURSIVE n(geom) AS (SELECT NULL UNION ALL SELECT NULL FROM n) SELECT * FROM n"),
                "more than 1,000,000 features");
    }

    @Test
    void otherFilesAreRefused() throws SQLException, IOException {
        assertRefused(labels("DELETE FROM gpkg_geometry_columns"), "no layer of features", "gdal_translate");
        assertRefused(labels("UPDATE labels SET geom = x'4750' WHERE fid = 2"), "feature 2");
        assertRefused(
                Files.writeString(folder.resolve("page.gpkg"), "<html>Please log in first</html>"), "not a GeoPackage");
    }
}
