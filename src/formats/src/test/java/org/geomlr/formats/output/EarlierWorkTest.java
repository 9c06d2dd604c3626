package org.geomlr.formats.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.geomlr.formats.layers.Fixtures.fileNames;
import static org.geomlr.formats.layers.Fixtures.geometry;
import static org.geomlr.formats.layers.Fixtures.lines;
import static org.geomlr.formats.layers.Fixtures.points;
import static org.geomlr.formats.layers.Fixtures.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;
import org.geomlr.formats.Vectors;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EarlierWorkTest {
    @TempDir
    Path folder;

    private static Layer questions(@Nullable String answer) {
        List<Field> fields = List.of(Field.integer("rank"), Field.text("best"), Field.text("class"));
        return new Layer(
                new Schema("", Crs.epsg(32622), Schema.Shape.POINT, fields),
                List.of(Feature.of(1, geometry("POINT (5 6)"), 1L, "water", answer)));
    }

    private static List<String> output(Layer layer, Path target, Path... inputs) {
        try (OutputSet outputs = new OutputSet(List.of(inputs))) {
            write(layer, outputs.stage(target));
            outputs.commit();
            return outputs.notices();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gpkg", "shp", "csv", "geojson"})
    void answersAreKeptUnderAFreeName(String extension) {
        Path file = write(questions(null), folder.resolve("check." + extension));
        assertThat(output(questions("forest"), file)).isEmpty();
        assertThat(output(questions("sand"), file)).singleElement().asString().contains("check-answered." + extension);
        output(questions(null), file);
        assertThat(Stream.of("check-answered.", "check-answered-2.", "check.")
                        .map(name -> Vectors.read(folder.resolve(name + extension))))
                .allMatch(layer -> layer.schema().crs() != null)
                .extracting(layer -> layer.features().get(0).values().get(2))
                .containsExactly("forest", "sand", null);
    }

    @Test
    void aGeoPackageKeepsItsOtherLayersAndItsAnswers() throws IOException {
        Path project =
                Files.move(write(points("a", "b"), folder.resolve("roads.gpkg")), folder.resolve("project.gpkg"));
        assertThat(output(questions(null), project)).singleElement().asString().contains("layer \"project\"");
        output(questions("forest"), project);
        assertThat(output(questions(null), project)).singleElement().asString().contains("layer \"project_2\"");
        List<Layer> layers = Vectors.readAll(project, List.of("all"), null);
        assertThat(layers)
                .flatExtracting(layer -> lines(layer))
                .containsExactly(
                        "POINT (5 6) [1, water, forest]",
                        "POINT (5 6) [1, water, null]",
                        "POINT (1 0) [a]",
                        "POINT (2 0) [b]");
        assertThat(layers)
                .extracting(layer -> layer.schema().crs())
                .containsExactly(Crs.epsg(32622), Crs.epsg(32622), Crs.epsg(32633));
        assertThat(fileNames(folder)).containsExactly("project.gpkg");
    }

    @Test
    void tilesThatAreNamedAfterTheFileStay() throws SQLException {
        Path file = write(points("tile"), folder.resolve("ortho.gpkg"));
        try (Connection db = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement sql = db.createStatement()) {
            sql.execute("DROP TABLE gpkg_geometry_columns");
            sql.execute("UPDATE gpkg_contents SET data_type = 'tiles'");
            assertThat(output(questions(null), file)).singleElement().asString().contains("layer \"ortho_2\"");
            assertThat(sql.executeQuery("SELECT class FROM ortho").getString(1)).isEqualTo("tile");
        }
    }

    @Test
    void aLayerIsPickedForOneFileOrForAll() throws IOException {
        Path project = Files.move(write(points("a"), folder.resolve("roads.gpkg")), folder.resolve("project.gpkg"));
        output(questions(null), project);
        Path other = write(points("b"), folder.resolve("other.gpkg"));
        assertThat(lines(Vectors.readAll(other, List.of("roads"), null).get(0))).containsExactly("POINT (1 0) [b]");
        for (String suffix : List.of(":roads", "/roads", "|layername=roads")) {
            assertThat(lines(Vectors.readAll(Path.of(project + suffix), List.of("project"), null)
                            .get(0)))
                    .containsExactly("POINT (1 0) [a]");
        }
        assertThatThrownBy(() -> Vectors.readAll(project, List.of("roads", "rails"), null))
                .hasMessageContaining("no layer \"rails\"");
    }

    @Test
    void thePrjOfAnInputStays() throws IOException {
        Path table = write(points("a"), folder.resolve("check.csv"));
        String system = Files.readString(folder.resolve("check.prj"));
        Path shapes = folder.resolve("check.shp");
        assertThatThrownBy(() -> output(questions(null), shapes, table)).hasMessageContaining("check.prj");
        Files.createFile(shapes);
        assertThatThrownBy(() -> output(questions(null), shapes, table)).hasMessageContaining("check.prj is an input");
        assertThat(folder.resolve("check.prj")).hasContent(system);

        Path image = Files.createFile(folder.resolve("scene.tif"));
        Files.writeString(folder.resolve("scene.prj"), system);
        assertThatThrownBy(() -> output(questions(null), folder.resolve("scene.csv"), image))
                .hasMessageContaining("scene.prj is an input");
    }
}
