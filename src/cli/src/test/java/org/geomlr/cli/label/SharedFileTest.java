package org.geomlr.cli.label;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.geomlr.engine.json.JsonObject;
import org.geomlr.formats.Vectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No confirmed label is lost, whatever another program does to the file. A plain connection stands in for QGIS. */
class SharedFileTest {
    private static final String EDIT = "UPDATE labels SET class = 2, class_name = 'forest' WHERE fid = 1";

    @TempDir
    Path folder;

    private Path image;
    private Path file;
    private RunningLabel server;
    private Client client;
    private int clicks;

    @BeforeEach
    void start() {
        image = Stripes.write(folder, Stripes.utm(60, 30));
        file = folder.resolve("labels.gpkg");
        server = new RunningLabel(image, "-t", file, "--method", "mlr");
        client = server.client();
        Stripes.label(client, 60);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private void click() {
        client.edit("point", "code", 1, "x", clicks++, "y", 25);
    }

    private static Connection run(Path database, String... statements) throws SQLException {
        Connection connection = DriverManager.getConnection("jdbc:sqlite:" + database);
        try (Statement statement = connection.createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        }
        return connection;
    }

    private static void assertSound(Path database, int labels) throws SQLException {
        try (Connection connection = run(database);
                Statement statement = connection.createStatement();
                ResultSet row =
                        statement.executeQuery("SELECT *, (SELECT count(*) FROM labels) FROM pragma_integrity_check")) {
            assertThat(row.getString(1)).isEqualTo("ok");
            assertThat(row.getInt(2)).isEqualTo(labels);
        }
    }

    @Test
    void whileAnotherProgramKeepsALogEachLabelReachesTheFileItself() throws IOException, SQLException {
        Connection other = run(file, "PRAGMA journal_mode = WAL", EDIT);
        click();
        client.export("map", true);
        click();
        assertSound(Files.copy(file, folder.resolve("plain copy.gpkg")), 8);
        other.close();
        click();
        assertThat(folder).isDirectoryNotContaining("glob:**-wal");
        assertSound(file, 9);
    }

    @Test
    void aReplacementIsNotCorruptedByTheOldLogAndWhatItLacksComesBack() throws IOException, SQLException {
        Path older = Files.copy(file, folder.resolve("older.gpkg"));
        click();
        click();
        Connection other = run(file, "PRAGMA journal_mode = WAL", "CREATE TABLE notes (text)", EDIT);
        Files.move(older, file, StandardCopyOption.REPLACE_EXISTING);
        other.close();
        assertThat(Vectors.read(file).features()).hasSize(6);

        assertThat(client.state().text("notice")).contains("Another program removed 2 labels");
        client.edit("undo");
        click();
        assertThat(client.classes()).containsExactly("water 5", "forest 2", "town 2");
        assertSound(file, 9);
    }

    @Test
    void aDeletedFileIsWrittenAgain() throws IOException, SQLException {
        Files.delete(file);
        click();
        assertSound(file, 7);
        assertThat(server.err()).contains("written again, with its 6 labels");
    }

    @Test
    void addedFieldsAndLayersStay() throws SQLException {
        run(
                        file,
                        "ALTER TABLE labels ADD remark TEXT",
                        "UPDATE labels SET remark = 'seen'",
                        "CREATE TABLE roads (fid INTEGER PRIMARY KEY, geom LINESTRING)",
                        "INSERT INTO gpkg_geometry_columns VALUES ('roads', 'geom', 'LINESTRING', 32632, 0, 0)")
                .close();
        client.edit("delete", "id", 1);
        client.edit("undo");
        click();
        client.export("map", true);
        assertThat(client.state().child("export").text("stage")).isEqualTo("done");
        server.close();
        server = new RunningLabel(image, "-t", file, "--method", "mlr");
        assertThat(server.client().classes()).containsExactly("water 3", "forest 2", "town 2");
        assertThat(Vectors.read(file, "labels", null).features().get(0).values())
                .containsExactly(1L, "water", "seen");
    }

    @Test
    void aRenumberedLabelIsNotMistakenForAnother() throws SQLException {
        run(file, "UPDATE labels SET fid = fid + 10", "UPDATE labels SET fid = 17 - fid")
                .close();
        assertThat(client.refusal("delete", "id", 1)).contains("Select it again");
        assertThat(client.state().has("notice")).isFalse();
        assertSound(file, 6);
    }

    @Test
    void withoutItsFieldsTheFileIsNotWrittenTo() throws SQLException {
        run(file, "ALTER TABLE labels DROP COLUMN class").close();
        assertThat(client.refusal("point", "code", 1, "x", 1, "y", 25)).contains("Put them back");
        assertSound(file, 6);
    }

    @Test
    void aClassIsRemovedWholeOrNotAtAll() throws SQLException {
        run(file, "CREATE TRIGGER kept BEFORE DELETE ON labels WHEN old.fid = 2 BEGIN SELECT raise(ABORT, 'kept'); END")
                .close();
        JsonObject order = Http.object("action", "remove-class", "code", 1);
        assertThat(Http.text(client.post("edit", order))).contains("could not be saved");
        assertThat(client.classes()).containsExactly("water 2", "forest 2", "town 2");
    }

    @Test
    void aCriterionThatTheModelCannotServeLeavesTheMap() {
        server.close();
        server = new RunningLabel(image, "-t", file, "--criterion", "mi");
        JsonObject learning = server.client().settled().child("learning");
        assertThat(learning.has("model")).isTrue();
        assertThat(learning.text("problem")).contains("mi");
    }
}
