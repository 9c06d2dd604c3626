package org.geomlr.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.geomlr.formats.layers.Fixtures.assertRefused;
import static org.geomlr.formats.layers.Fixtures.fileNames;
import static org.geomlr.formats.layers.Fixtures.geometry;
import static org.geomlr.formats.layers.Fixtures.points;
import static org.geomlr.formats.layers.Fixtures.polygons;
import static org.geomlr.formats.layers.Fixtures.write;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.geomlr.formats.gdal.GdalProgram;
import org.geomlr.formats.layers.Fixtures;
import org.geomlr.formats.layers.Geometries;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.FeatureSink;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.geomlr.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

class VectorsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"shp", "gpkg", "geojson", "csv"})
    void whatIsWrittenReadsBack(String extension) {
        Layer layer = polygons();
        Layer read = Vectors.read(write(layer, folder.resolve("land cover #1?." + extension)));
        assertThat(read.schema().fields()).isEqualTo(layer.schema().fields());
        assertThat(read.schema().shape()).isEqualTo(Schema.Shape.POLYGON);
        assertThat(read.schema().crs().declaredCode()).hasValue(4326);
        assertThat(read.notices()).isEmpty();
        assertThat(read.features()).zipSatisfy(layer.features(), (found, written) -> {
            assertThat(found.values()).isEqualTo(written.values());
            assertThat(parts(found)).isEqualTo(parts(written));
        });
    }

    private static List<Geometry> parts(Feature feature) {
        return Geometries.parts(feature.geometry().norm());
    }

    @ParameterizedTest
    @ValueSource(strings = {"shp", "gpkg", "geojson", "csv"})
    void anEmptyLayerWithNoSystemReplacesAnOlderFile(String extension) {
        Path file = write(points("a", "b"), folder.resolve("a." + extension));
        write(new Layer(new Schema("", null, Schema.Shape.POINT, Fixtures.FIELDS), List.of()), file);
        assertThat(Vectors.read(file).features()).isEmpty();
        assertThat(Vectors.read(file).schema().crs()).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"shp", "gpkg", "csv"})
    void aLateMultiPointIsKept(String extension) {
        List<Feature> features = List.of(
                Feature.of(1, geometry("POINT (1 2)"), "a"), Feature.of(2, geometry("MULTIPOINT (3 4, 5 6)"), "b"));
        Layer read = Vectors.read(write(new Layer(points().schema(), features), folder.resolve("a." + extension)));
        assertThat(read.features())
                .extracting(feature -> feature.geometry().getNumPoints())
                .containsExactly(1, 2);
        assertThat(read.schema().crs().declaredCode()).hasValue(32633);
    }

    @Test
    void anUnfinishedLayerLeavesNothing() throws IOException {
        try (FeatureSink sink =
                Vectors.target(folder.resolve("a.shp")).create(polygons().schema())) {
            polygons().features().forEach(sink::add);
        }
        assertThat(fileNames(folder)).isEmpty();
    }

    @Test
    void whatIsNoVectorFileIsRefused() throws IOException {
        assertRefused(Files.createFile(folder.resolve("a.gml")), "ogr2ogr");
        assertRefused(folder.resolve("absent.shp"), "does not exist");
        assertRefused(folder, "is a folder");
        assertThatThrownBy(() -> Vectors.target(folder.resolve("a.kml"))).hasMessageContaining(".gpkg, .shp");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gml", "fgb", "ods"})
    void otherFormatsAreReadThroughGdal(String extension) throws IOException {
        Optional<GdalProgram> ogr2ogr = GdalProgram.find("ogr2ogr");
        assumeTrue(ogr2ogr.isPresent(), "GDAL is not installed");
        Path other = folder.resolve("b." + extension);
        ogr2ogr.get()
                .run(
                        "",
                        List.of(
                                other.toString(),
                                write(points("a", "b"), folder.resolve("a.csv")).toString()));
        List<String> before = fileNames(folder);
        Layer read = Vectors.read(other);
        assertThat(read.features())
                .extracting(feature -> feature.geometry().getCoordinate().x)
                .containsExactlyInAnyOrder(1.0, 2.0);
        assertThat(read.features()).flatExtracting(Feature::values).contains("a", "b");
        assertThat(read.schema().name()).isEqualTo(other.toString());
        assertThat(fileNames(folder)).isEqualTo(before);
    }

    /** The expected figures are GDAL's. */
    @ParameterizedTest
    @CsvSource({
        "amazon-landsat5/trainPolygons.shp, 36, 175, 3995261.1",
        "carolina-landsat7/landsat96_points.shp, 1000, 1000, 0",
        "carolina-landsat7/landsat96_polygons.shp, 34, 172, 1886894",
        "formats/geojson/grenada.geojson, 1, 426, 0.41037093",
        "formats/geojson/multipolygon.geojson, 1, 15, 1.64",
        "formats/geojson/srs_name.geojson, 1, 3, 0",
        "formats/geopackage/first_geometry_null.gpkg, 2, 10, 0.96",
        "formats/geopackage/mosselzaad.gpkg, 80, 451, 11594338",
        "formats/geopackage/poly_golden.gpkg, 10, 245, 3894423.3",
        "formats/shapefile/archsites.shp, 21, 21, 0",
        "formats/shapefile/chinese_poly.shp, 1, 77, 53.955565",
        "formats/shapefile/codepage.shp, 2, 2, 0",
        "formats/shapefile/gjmultipoly.shp, 1, 15, 2.36",
        "formats/shapefile/holeTouchEdge.shp, 1, 22, 1815213.3",
        "formats/shapefile/latin1-property.shp, 1, 1, 0",
        "formats/shapefile/null.shp, 9, 5, 0",
        "formats/shapefile/poly.shp, 10, 245, 3894423.3",
        "formats/shapefile/polygons.shp, 3, 25, 15",
        "formats/shapefile/qgis.zip, 2, 12, 1125.1806",
        "formats/shapefile/rus-windows-1251.shp, 2, 2, 0",
        "formats/shapefile/statepop.shp, 49, 11481, 817.11231",
        "formats/shapefile/zpolygons.shp, 4, 376, 201476.77",
        "historical-map/train.gpkg, 17, 115, 8.9937945e-05",
        "historical-map/train_centroid.gpkg, 17, 17, 0",
        "potsdam-enmap/landcover_potsdam_point.gpkg, 120, 120, 0",
    })
    void publishedFilesReadAsInGdal(String name, int features, int vertices, double area) {
        List<Geometry> geometries = Vectors.read(SharedData.path(name)).features().stream()
                .map(Feature::geometry)
                .toList();
        assertThat(geometries).hasSize(features);
        assertThat(geometries.stream().mapToInt(Geometry::getNumPoints).sum()).isEqualTo(vertices);
        assertThat(geometries.stream().mapToDouble(Geometry::getArea).sum()).isCloseTo(area, within(area * 1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "codepage,,Hněvošický háj",
        "latin1-property,,México",
        "chinese_poly,GBK,黑龙江省",
        "rus-windows-1251,,Кириллица"
    })
    void publishedCodePages(String name, String encoding, String text) {
        Layer layer = Vectors.read(SharedData.path("formats/shapefile/" + name + ".shp"), null, encoding);
        assertThat(layer.features()).flatExtracting(Feature::values).contains(text);
    }
}
