package org.geomlr.formats.geopackage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.geomlr.formats.layers.Fixtures.fileNames;
import static org.geomlr.formats.layers.Fixtures.firstValues;
import static org.geomlr.formats.layers.Fixtures.geometry;
import static org.geomlr.formats.layers.Fixtures.lines;
import static org.geomlr.formats.layers.Fixtures.points;
import static org.geomlr.formats.layers.Fixtures.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.geomlr.engine.InputException;
import org.geomlr.formats.Vectors;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Schema;
import org.geomlr.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditableLayerTest {
    private static final Schema ANY = new Schema("", Crs.epsg(32633), Schema.Shape.MIXED, List.of(Field.text("class")));

    @TempDir
    Path folder;

    @Test
    void everyChangeIsInTheFileAtOnce() throws IOException {
        Path file = folder.resolve("labels.gpkg");
        EditableLayer layer = EditableLayer.create(file, ANY, empty -> {});
        long first = layer.edit(open -> open.insert(geometry("POINT (1 2)"), List.of("Forêt")));
        long second = layer.edit(open -> open.insert(geometry("POINT (3 4)"), List.of("Water")));
        Feature undone = layer.read(LayerTransaction::layer).features().get(0);
        layer.change(open -> {
            assertThat(open.update(Feature.of(second, geometry("LINESTRING (0 0, 1 1)"), "Road")))
                    .isTrue();
            assertThat(open.delete(first)).isTrue();
            assertThat(open.delete(first)).isFalse();
            assertThat(open.update(undone)).isFalse();
        });
        assertThat(lines(Vectors.read(file))).containsExactly("LINESTRING (0 0, 1 1) [Road]");
        layer.change(open -> open.restore(undone));
        assertThat(Vectors.read(file).features()).hasSize(2).first().isEqualTo(undone);
        assertThat(fileNames(folder)).containsExactly("labels.gpkg");
    }

    @Test
    void classesAreKeptBesideTheLabels() {
        Path file = folder.resolve("labels.gpkg");
        Legend classes =
                new Legend(List.of(new MapClass(1, "Forêt", 0x008000), new MapClass(2, "b", MapClass.NO_COLOR)));
        EditableLayer.create(file, ANY, open -> {
                    assertThat(open.classes()).isEqualTo(Legend.EMPTY);
                    open.saveClasses(new Legend(List.of(new MapClass(7, "old", 0))));
                })
                .change(open -> open.saveClasses(classes));
        EditableLayer again = new EditableLayer(file, null);
        assertThat(again.read(LayerTransaction::classes)).isEqualTo(classes);
        assertThat(again.read(LayerTransaction::schema).crs()).isEqualTo(ANY.crs());
    }

    @Test
    void anExistingFileIsNeverReplaced() throws IOException {
        Path file = write(points("a"), folder.resolve("labels.gpkg"));
        assertThatThrownBy(() -> EditableLayer.create(file, ANY, empty -> {})).isInstanceOf(InputException.class);
        assertThat(firstValues(Vectors.read(file))).containsExactly("a");
        assertThat(fileNames(folder)).hasSize(1);
    }

    @Test
    void aRefusedChangeLeavesNoPartOfItselfAndDoesNotStopTheNext() {
        EditableLayer layer = new EditableLayer(write(points("a"), folder.resolve("labels.gpkg")), null);
        assertThatThrownBy(() -> layer.change(open -> {
                    open.delete(1);
                    open.insert(geometry("LINESTRING (0 0, 1 1)"), List.of("b"));
                }))
                .hasMessageContaining("POINT");
        layer.change(open -> open.insert(geometry("POINT (5 5)"), List.of("c")));
        assertThat(firstValues(layer.read(LayerTransaction::layer))).containsExactly("a", "c");
    }

    @Test
    void theSpatialIndexOfAFileFromQgisIsKeptUp() throws IOException, SQLException {
        Path file = Files.write(
                folder.resolve("a.gpkg"),
                Files.readAllBytes(SharedData.path("potsdam-enmap/landcover_potsdam_point.gpkg")));
        new EditableLayer(file, null)
                .change(open -> open.insert(
                        geometry("POINT (5 6)"), open.layer().features().get(0).values()));
        try (Sqlite db = Sqlite.open(file, "mode=ro")) {
            FeatureTable table = FeatureTable.find(db, "", null);
            String index = Sqlite.quote("rtree_" + table.name() + "_" + table.geometryColumn());
            assertThat(db.number("SELECT count(*) FROM " + index + " WHERE minx = 5 AND maxy = 6"))
                    .isEqualTo(1);
        }
    }
}
