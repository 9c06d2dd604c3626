package org.geomlr.formats.geojson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geomlr.formats.layers.Fixtures.assertRefused;
import static org.geomlr.formats.layers.Fixtures.geometry;
import static org.geomlr.formats.layers.Fixtures.lines;
import static org.geomlr.formats.layers.Fixtures.points;
import static org.geomlr.formats.layers.Fixtures.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geomlr.formats.Vectors;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

class GeoJsonTest {
    private static final String POINT = "'geometry': {'coordinates': [1, 2, 3], 'type': 'Point'}";

    @TempDir
    Path folder;

    private Path file(String json) throws IOException {
        return Files.writeString(folder.resolve("a.geojson"), json.replace('\'', '"'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'type': 'Point', 'coordinates': [1, 2]}",
                "{'type': 'Feature', 'properties': null, " + POINT + "}",
                "[{'properties': [], " + POINT + "},]",
                "\uFEFF{'features': [{" + POINT
                        + "}], 'bbox': [0, 0, 3, 3], 'properties': {'a': 1}, 'type': 'FeatureCollection'}"
            })
    void anyWrappingWillDo(String json) throws IOException {
        Layer layer = Vectors.read(file(json));
        assertThat(lines(layer)).containsExactly("POINT (1 2) []");
        assertThat(layer.schema().crs()).isEqualTo(Crs.epsg(4326));
    }

    @Test
    void fieldsWidenToFitEveryFeature() throws IOException {
        Layer layer = Vectors.read(file("{'id': 7, 'properties': {'a': 1, 'b': 1, 'c': 1, 'd': null}, " + POINT + "}\n"
                + "{'type': 'Feature', 'properties': {'b': 2.5, 'c': 'x', 'e': {'f': [true]}}, 'geometry': null}"));
        assertThat(layer.schema().fields())
                .containsExactly(
                        Field.integer("a"), Field.real("b"), Field.text("c"), Field.text("d"), Field.text("e"));
        assertThat(layer.features().get(0).values()).containsExactly(1L, 1.0, "1", null, null);
        assertThat(lines(layer).get(1)).isEqualTo("- [null, 2.5, x, null, {\"f\":[true]}]");
        assertThat(layer.features()).extracting(Feature::id).containsExactly(7L, 1L);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'type': 'name', 'properties': {'name': 'urn:ogc:def:crs:EPSG::32633'}}",
                "{'type': 'EPSG', 'properties': {'code': 32633}}",
                "'EPSG:32633'"
            })
    void theOldCrsMemberCounts(String crs) throws IOException {
        assertThat(Vectors.read(file("{" + POINT + ", 'crs': " + crs + "}"))
                        .schema()
                        .crs())
                .isEqualTo(Crs.epsg(32633));
    }

    @Test
    void metresAreNotTakenForDegrees() throws IOException {
        Layer layer = Vectors.read(file("{'type': 'Point', 'coordinates': [380000, 5800000]}"));
        assertThat(layer.schema().crs()).isNull();
        assertThat(layer.notices()).singleElement().asString().contains("--labels-crs");
    }

    @Test
    void faultsAreNamed() throws IOException {
        assertRefused(file("{'features': [\n{" + POINT + "},\n{'geom"), "line 3", "end-of-input");
        assertRefused(
                file("{'type': 'Polygon', 'coordinates': [[0, 0], [1, 1]]}"), "feature 0", "not nested deeply enough");
        assertRefused(file("{'properties': {'a': 1, 'a': 2}, " + POINT + "}"), "Duplicate", "'a'");
        assertRefused(file("{'spatialReference': {}, 'features': []}"), "Esri JSON", "ogr2ogr");
        assertRefused(file("[{'crs': 4326, " + POINT + "}, {'crs': 3857, " + POINT + "}]"), "two coordinate systems");
        assertRefused(file("{'coordinates': " + "[".repeat(100_000)), "more than 64 deep");
        assertRefused(file("{'model': 1}"), "neither a feature nor a geometry");
    }

    @Test
    void outputIsInDegreesWithAnticlockwiseShells() throws IOException {
        Feature triangle = Feature.of(1, geometry("POLYGON ((500000 0, 500000 1000, 501000 0, 500000 0))"), "a");
        Path file = write(new Layer(points().schema(), List.of(triangle)), folder.resolve("a.json"));
        assertThat(Files.readString(file))
                .contains("[[[15.0,0.0],[15.008986748,0.0],[15.0,0.009047314],[15.0,0.0]]]")
                .doesNotContain("crs");
    }

    @Test
    void aVeryLongOpenRingIsReadWhole() throws IOException {
        String zigzag = IntStream.range(0, 40_000)
                .mapToObj(i -> "[" + i + "," + (1 + i % 2) + "]")
                .collect(Collectors.joining(","));
        Path file = Files.writeString(
                folder.resolve("long.geojson"),
                "{\"coordinates\":[[[0,0]," + zigzag + ",[39999,0]]],\"type\":\"Polygon\"}");
        Geometry polygon = Vectors.read(file).features().get(0).geometry();
        assertThat(polygon.getNumPoints()).isEqualTo(40_003);
        assertThat(polygon.getArea()).isEqualTo(1.5 * 39_999);
    }
}
