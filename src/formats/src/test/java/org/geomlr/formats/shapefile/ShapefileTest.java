package org.geomlr.formats.shapefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.geomlr.formats.layers.Fixtures.assertRefused;
import static org.geomlr.formats.layers.Fixtures.fileNames;
import static org.geomlr.formats.layers.Fixtures.firstValues;
import static org.geomlr.formats.layers.Fixtures.geometry;
import static org.geomlr.formats.layers.Fixtures.lines;
import static org.geomlr.formats.layers.Fixtures.patch;
import static org.geomlr.formats.layers.Fixtures.points;
import static org.geomlr.formats.layers.Fixtures.polygons;
import static org.geomlr.formats.layers.Fixtures.write;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.geomlr.engine.InputException;
import org.geomlr.formats.Vectors;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapefileTest {
    /** Of the first row, in a table of one column. */
    private static final int FIRST_ROW = 65;

    private static final int LANGUAGE_DRIVER = 29;

    @TempDir
    Path folder;

    private Path part(String extension) {
        return folder.resolve("a." + extension);
    }

    @Test
    void anyPartInAnyCaseNamesTheWhole() throws IOException {
        write(points("a", "b"), part("shp"));
        for (String name : fileNames(folder)) {
            Files.move(folder.resolve(name), folder.resolve(name.toUpperCase(Locale.ROOT)));
        }
        Layer layer = Vectors.read(folder.resolve("A.DBF"));
        assertThat(lines(layer)).containsExactly("POINT (1 0) [a]", "POINT (2 0) [b]");
        assertThat(layer.schema().crs().name()).isEqualTo("EPSG:32633");
    }

    @Test
    void onlyTheShpMustExist() throws IOException {
        write(points("a", "b"), part("shp"));
        Files.delete(part("shx"));
        Files.delete(part("prj"));
        Files.delete(part("dbf"));
        Layer layer = Vectors.read(part("shp"));
        assertThat(lines(layer)).containsExactly("POINT (1 0) []", "POINT (2 0) []");
        assertThat(layer.schema().crs()).isNull();
        assertThat(layer.notices()).singleElement().asString().contains("no .dbf");
    }

    @Test
    void aDeletedRowTakesItsShapeAlong() throws IOException {
        write(points("a", "b"), part("shp"));
        patch(part("dbf"), FIRST_ROW, '*');
        Layer layer = Vectors.read(part("shp"));
        assertThat(lines(layer)).containsExactly("POINT (2 0) [b]");
        assertThat(layer.features().get(0).id()).isEqualTo(1);
    }

    @Test
    void theIndexSaysWhereRecordsAre() throws IOException {
        write(points("a", "b"), part("shp"));
        patch(part("shx"), 103, 64);
        patch(part("shx"), 111, 50);
        assertThat(lines(Vectors.read(part("shp")))).containsExactly("POINT (2 0) [a]", "POINT (1 0) [b]");
    }

    @ParameterizedTest
    @CsvSource({
        "'', 0, , Café, 1",
        "'', 87, , Café, 1",
        "'', 201, , Cafй, 0",
        "1253, 201, , Cafι, 0",
        "UTF-8, 0, , Café, 1",
        "1253, 0, windows-1251, Cafй, 0"
    })
    void theUserThenTheCpgThenTheHeaderSettleTheCodePage(
            String cpg, int driver, String encoding, String text, int notices) throws IOException {
        write(points("Cafe"), part("shp"));
        patch(part("dbf"), FIRST_ROW + 4, 0xE9);
        patch(part("dbf"), LANGUAGE_DRIVER, driver);
        Files.writeString(part("cpg"), cpg);
        Layer layer = Vectors.read(part("shp"), null, encoding);
        assertThat(firstValues(layer)).containsExactly(text);
        assertThat(layer.notices()).hasSize(notices);
    }

    @Test
    void partsThatDoNotMatchAreRefused() throws IOException {
        write(points("a"), folder.resolve("b.shp"));
        write(points("a", "b"), part("shp"));
        Files.write(part("dbf"), Files.readAllBytes(folder.resolve("b.dbf")));
        assertRefused(part("shp"), "2 shapes but 1 rows");
        Files.write(part("shp"), Arrays.copyOf(Files.readAllBytes(part("shp")), 150));
        assertRefused(part("shp"), "cut short");
    }

    @Test
    void hugeClaimsAllocateNothing() throws IOException {
        write(polygons(), part("shp"));
        patch(part("shp"), 144, 0xFF, 0xFF, 0xFF, 0x7F);
        assertRefused(part("shp"), "feature 0", "more parts");
        patch(part("dbf"), 4, 0xFF, 0xFF, 0xFF, 0x7F);
        assertRefused(part("shp"), ".dbf", "cut short");
        Files.write(part("shx"), new byte[100 + 8 * (Layer.MAX_FEATURES + 1)]);
        assertRefused(part("shp"), "more than 1,000,000 features");
    }

    @Test
    void longNamesAreCutBetweenLettersAndStayDistinct() {
        List<Field> fields =
                List.of(Field.real("probability_1"), Field.real("probability_2"), Field.text("catégoriée"));
        write(new Layer(new Schema("", null, Schema.Shape.POINT, fields), List.of()), part("shp"));
        assertThat(Vectors.read(part("shp")).schema().fields())
                .extracting(Field::name)
                .containsExactly("probabilit", "probabil_2", "catégori");
    }

    @Test
    void shellsAreWrittenClockwiseAndHolesAgainst() {
        assertThat(lines(Vectors.read(write(polygons(), part("shp")))).get(0))
                .startsWith("MULTIPOLYGON (((0 0, 0 9, 9 9, 9 0, 0 0), (1 1, 2 1, 2 2, 1 1))");
    }

    @Test
    void mixedGeometriesAreNotWritten() {
        List<Feature> features = List.of(
                Feature.of(1, geometry("POINT (1 2)"), "a"), Feature.of(2, geometry("LINESTRING (3 4, 5 6)"), "b"));
        assertThatThrownBy(() -> write(new Layer(points().schema(), features), part("shp")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(".gpkg");
    }

    @Test
    void aZipFileMayHoldSeveral() throws IOException {
        write(points("one"), part("shp"));
        write(points("two"), folder.resolve("b.shp"));
        List<String> names = fileNames(folder);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(part("zip")))) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry("__MACOSX/labels/._" + name));
                zip.putNextEntry(new ZipEntry("labels/" + name));
                Files.copy(folder.resolve(name), zip);
            }
        }
        assertRefused(part("zip"), "--layer-name: a, b.");
        assertThat(firstValues(Vectors.read(part("zip"), "B", null))).containsExactly("two");

        String directory = Files.readString(part("zip"), StandardCharsets.ISO_8859_1);
        int unpackedSize = directory.lastIndexOf("labels/b.shp") - 22;
        patch(part("zip"), unpackedSize, 0, 0, 0, 0x7F);
        assertThatThrownBy(() -> Vectors.read(part("zip"), "b", null)).hasMessageContaining("more than 1024 MB");
        patch(part("zip"), unpackedSize, 1, 0, 0, 0);
        assertThatThrownBy(() -> Vectors.read(part("zip"), "b", null)).hasMessageContaining("damaged");
    }
}
