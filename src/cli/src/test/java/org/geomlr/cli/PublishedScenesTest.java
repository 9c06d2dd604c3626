package org.geomlr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.formats.Rasters;
import org.geomlr.formats.Vectors;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.raster.ArrayRaster;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.SampleType;
import org.geomlr.geo.vector.Layer;
import org.geomlr.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real scenes, exactly as their authors published them. */
class PublishedScenesTest {
    @TempDir
    Path folder;

    private static List<Path> bands(String scene, String pattern) throws IOException {
        try (Stream<Path> files = Files.list(SharedData.path(scene))) {
            return files.filter(file -> file.getFileName().toString().matches(pattern))
                    .sorted()
                    .toList();
        }
    }

    private Path map() {
        return folder.resolve("map.tif");
    }

    @Test
    void halfOfTheAmazonPolygonsPredictTheOthers() throws IOException {
        Layer all = Vectors.read(SharedData.path("amazon-landsat5/trainPolygons.shp"));
        for (int half : new int[] {0, 1}) {
            new Layer(
                            all.schema(),
                            all.features().stream()
                                    .filter(f -> f.id() % 2 == half)
                                    .toList())
                    .writeTo(Vectors.target(folder.resolve(half + ".gpkg")));
        }
        List<Path> bands = bands("amazon-landsat5", ".*\\.TIF");
        Call.ok(
                "classify",
                bands,
                "-t",
                folder.resolve("0.gpkg"),
                "-f",
                "class",
                "-o",
                map(),
                "--validation",
                folder.resolve("1.gpkg"),
                "--json",
                folder.resolve("a.json"));
        assertThat(Call.figure(folder.resolve("a.json"), "overall_accuracy")).isGreaterThan(0.97);
        try (RasterSource map = Rasters.open(map());
                RasterSource image = Rasters.open(bands.get(0))) {
            assertThat(map.grid()).isEqualTo(image.grid());
            assertThat(map.legend().classes())
                    .extracting(MapClass::name)
                    .containsExactly("cleared", "fallen_dry", "forest", "water");
        }
    }

    @Test
    void carolinaHasTwoSystemsTwoNoDataValuesAndAClassThatLacksABand() throws IOException {
        Call call = Call.ok(
                "classify",
                bands("carolina-landsat7", "lsat7.*"),
                "-t",
                SharedData.path("carolina-landsat7/landsat96_polygons.shp"),
                "-f",
                "label",
                "-o",
                map());
        // 33,209 of its 216,627 pixels have no band, and 135,092 have all six.
        assertThat(call.out()).contains("Learnt 7 classes", "Mapped 183,418 pixels", "48,326 have gaps");
    }

    @Test
    void theHistoricalMapKeepsPixelsThatAreWhiteInOneBand() {
        Call call = Call.ok(
                "classify",
                SharedData.path("historical-map/map_compress.tif"),
                "-t",
                SharedData.path("historical-map/train.gpkg"),
                "-o",
                map());
        assertThat(call.out()).contains("12,657 labelled pixels", "Mapped 623,875 pixels", "Buildings");
    }

    @Test
    void potsdamHasEmptyBandsPointsOutsideAndASecondTable() {
        Call call = Call.ok(
                "classify",
                SharedData.path("potsdam-enmap/image.tif"),
                "-t",
                SharedData.path("potsdam-enmap/landcover_potsdam_point.gpkg"),
                "-f",
                "level_1",
                "-o",
                map());
        assertThat(call.out()).contains("57 labelled pixels and 218 bands");
        assertThat(call.err())
                .contains("Bands 130-135", "45 features outside", "18 labelled pixels where the image has no data");
    }

    @Test
    void matlabFilesGiveTheMapOfTheGeoTiffs() {
        Call.ok(
                "classify",
                SharedData.path("salinas-a/image.tif"),
                "-t",
                SharedData.path("salinas-a/reference.tif"),
                "-o",
                map());
        Call.ok(
                "classify",
                SharedData.path("salinas-a/original/SalinasA_corrected.mat"),
                "-t",
                SharedData.path("salinas-a/original/SalinasA_gt.mat"),
                "-o",
                folder.resolve("mat.tif"));
        assertThat(Call.pixels(folder.resolve("mat.tif"))).isEqualTo(Call.pixels(map()));
    }

    /** A few huge parcels among many tiny ones, which must not all count alike. */
    @Test
    void halfOfALandCoverMapTeachesTheOtherHalf() {
        Path map = folder.resolve("map.tif");
        Path labels = folder.resolve("labels.tif");
        float[] truth = Call.pixels(SharedData.path("potsdam-enmap/reference.tif"));
        float[] half = truth.clone();
        try (RasterSource reference = Rasters.open(SharedData.path("potsdam-enmap/reference.tif"))) {
            int width = reference.grid().width();
            IntStream.range(0, half.length)
                    .filter(i -> (i / width / 32 + i % width / 32) % 2 == 1)
                    .forEach(i -> half[i] = 0);
            new ArrayRaster(
                            "labels",
                            reference.grid(),
                            List.of(Band.of("", SampleType.UINT8, 0)),
                            Legend.EMPTY,
                            new float[][] {half})
                    .writeTo(Rasters.target(labels));
        }

        Call.ok("classify", SharedData.path("potsdam-enmap/image.tif"), "-t", labels, "-o", map);

        float[] mapped = Call.pixels(map);
        assertThat(IntStream.range(0, half.length)
                        .filter(i -> truth[i] != half[i])
                        .map(i -> mapped[i] == truth[i] ? 1 : 0)
                        .average()
                        .orElseThrow())
                .isGreaterThan(0.65);
    }
}
