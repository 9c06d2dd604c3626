package org.geomlr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.imageio.ImageIO;
import org.geomlr.formats.Models;
import org.geomlr.formats.Rasters;
import org.geomlr.formats.Vectors;
import org.geomlr.geo.model.TrainingSummary;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.geomlr.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

/** The commands as a user calls them, on the simulated scene in test-data. */
class CommandsTest {
    private static final Path DATA = SharedData.root().resolve("test-data");
    private static final Path IMAGE = DATA.resolve("simulated-image.tif");
    private static final Path TRAINING = DATA.resolve("simulated-training.gpkg");
    private static final Path TRUTH = DATA.resolve("simulated-truth.tif");

    @TempDir
    Path folder;

    private Path file(String name) {
        return folder.resolve(name);
    }

    private Path classify(Object... options) {
        Call.ok("classify", IMAGE, "-t", TRAINING, "-o", file("map.tif"), List.of(options));
        return file("map.tif");
    }

    /** Fills in the class of all but the last point from the truth, as an analyst would. */
    private Path answer(Path points) {
        Layer layer = Vectors.read(points);
        int field = layer.schema().fields().stream().map(Field::name).toList().indexOf("class");
        float[] codes = Call.pixels(TRUTH);
        List<Feature> answered = new ArrayList<>(layer.features());
        try (RasterSource truth = Rasters.open(TRUTH)) {
            for (int i = 0; i < answered.size() - 1; i++) {
                Feature point = answered.get(i);
                Coordinate at = truth.grid()
                        .toPixel(
                                point.geometry().getCoordinate().x,
                                point.geometry().getCoordinate().y);
                List<Object> values = new ArrayList<>(point.values());
                values.set(
                        field,
                        truth.legend()
                                .byCode((int) codes[truth.grid().bounds().index((int) at.x, (int) at.y)])
                                .orElseThrow()
                                .name());
                answered.set(i, new Feature(point.id(), point.geometry(), values));
            }
        }
        new Layer(layer.schema(), answered).writeTo(Vectors.target(file("answered.gpkg")));
        return file("answered.gpkg");
    }

    @Test
    void theDemoMakesTestDataAGoodMapAndAPicture() throws IOException {
        Call call = Call.ok("demo", "-o", folder, "--size", 128);
        assertThat(call.out()).contains("simulated").containsPattern("Overall accuracy [89]\\d\\.");
        assertThat(Call.pixels(file("simulated-image.tif"))).isEqualTo(Call.pixels(IMAGE));
        BufferedImage picture = ImageIO.read(file("simulated-result.png").toFile());
        assertThat(picture.getHeight()).isEqualTo(128);
        try (RasterSource truth = Rasters.open(TRUTH)) {
            int color = truth.legend()
                    .byCode((int) Call.pixels(TRUTH)[128 * 160 - 1])
                    .orElseThrow()
                    .color();
            assertThat(picture.getRGB(picture.getWidth() - 1, 127)).isEqualTo(0xff000000 | color);
        }
    }

    @Test
    void classifyWritesEveryOutputAndNothingElse() {
        classify(
                "--confidence",
                file("c.tif"),
                "--probabilities",
                file("p.tif"),
                "--polygons",
                file("a.shp"),
                "--min-pixels",
                4,
                "--report",
                file("r.html"),
                "--validation",
                DATA.resolve("simulated-validation.gpkg"),
                "--layer",
                file("l.geojson"),
                "--json",
                file("j.json"));
        assertThat(folder.toFile().list())
                .filteredOn(name -> !name.endsWith(".aux.xml"))
                .containsExactlyInAnyOrder(
                        "map.tif",
                        "map.sld",
                        "map.qml",
                        "c.tif",
                        "p.tif",
                        "a.shp",
                        "a.shx",
                        "a.dbf",
                        "a.prj",
                        "a.cpg",
                        "r.html",
                        "l.geojson",
                        "j.json");
        assertThat(Vectors.read(file("a.shp")).features().stream()
                        .mapToDouble(f -> f.geometry().getArea())
                        .sum())
                .isEqualTo(160 * 128 * 100);
    }

    @Test
    void aSavedModelGivesTheMapOfClassify() {
        Call.ok("train", IMAGE, "-t", TRAINING, "-o", file("model.json"));
        Call.ok("predict", IMAGE, "-m", file("model.json"), "-o", file("predicted.tif"), "--threads", 1);
        assertThat(Call.pixels(file("predicted.tif"))).isEqualTo(Call.pixels(classify()));
    }

    @Test
    void segmentKeepsTheCodesAndNamesOfOurProbabilities() throws IOException {
        Files.writeString(file("classes.csv"), "code,name\n584,Forest\n0,Water\n");
        classify("--classes", file("classes.csv"), "--probabilities", file("p.tif"), "--spatial", "none");
        Call call = Call.ok("segment", file("p.tif"), "-o", file("s.tif"), "--spatial", "none");
        assertThat(call.out()).containsPattern("584 +Forest");
        assertThat(Call.pixels(file("s.tif"))).contains(0, 584).isEqualTo(Call.pixels(file("map.tif")));
    }

    @Test
    void answeredSuggestionsAreMoreLabels() {
        Call.ok("suggest", IMAGE, "-t", TRAINING, "-n", 6, "-o", file("next.shp"));
        Call call = Call.ok("train", IMAGE, "-t", TRAINING, "-t", answer(file("next.shp")), "-o", file("model.json"));
        assertThat(call.err()).contains("skipped 1 feature with no class");
        assertThat(Models.read(file("model.json")).parts().summary().classes().stream()
                        .mapToInt(TrainingSummary.ClassSummary::groups)
                        .sum())
                .isEqualTo(Vectors.read(TRAINING).features().size() + 5);
    }

    @Test
    void aSampleEstimatesTheMapsTrueAccuracy() throws IOException {
        Path map = classify();
        Call.ok("sample", map, "-n", 500, "-o", file("points.gpkg"));
        Call.ok(
                "assess",
                map,
                "-r",
                answer(file("points.gpkg")),
                "--json",
                file("sample.json"),
                "--report",
                file("r.html"));
        Call.ok("assess", map, "-r", TRUTH, "--json", file("census.json"));
        assertThat(Call.figure(file("sample.json"), "weighted_accuracy"))
                .isCloseTo(
                        Call.figure(file("census.json"), "overall_accuracy"),
                        within(2 * Call.figure(file("sample.json"), "weighted_accuracy_ci95")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shp", "geojson", "csv"})
    void labelsInAnyFormatGiveOneMapUnderAnyLocale(String extension) {
        float[] expected = Call.pixels(classify());
        Path converted = file("my labels." + extension);
        Vectors.read(TRAINING).writeTo(Vectors.target(converted));
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            Call.ok("classify", IMAGE, "-t", converted, "-f", "CLASS", "-o", file("other.TIF"));
        } finally {
            Locale.setDefault(usual);
        }
        assertThat(Call.pixels(file("other.TIF"))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -t absent.gpkg                          | absent.gpkg
            -t TRAINING -f cover                    | no field "cover"
            -t TRAINING --labels-crs EPSG:32633     | the image spans x 500000
            -t ONE_CLASS                            | at least two classes
            -t TRAINING --bands 9                   | no band 9
            -t TRAINING --reject 2                  | from 0 to 1
            -t TRAINING --polygons OUT.kml          | OUT.kml
            -t TRAINING --report TRAINING           | is an input
            """)
    void badInputIsOneMessageAndLeavesTheOlderMap(String options, String message) throws IOException {
        Files.writeString(file("map.tif"), "older");
        Files.writeString(file("one.csv"), "x,y,class\n500105,5399895,forest\n");
        Map<String, Path> files =
                Map.of("TRAINING", TRAINING, "ONE_CLASS", file("one.csv"), "OUT.kml", file("OUT.kml"));
        Call call = Call.of(
                "classify",
                IMAGE,
                "-o",
                file("map.tif"),
                Arrays.stream(options.split(" ", -1))
                        .map(word -> files.containsKey(word) ? files.get(word) : word)
                        .toList());
        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.out()).isEmpty();
        assertThat(call.err()).containsOnlyOnce("Error: ").contains(message).doesNotContain("Exception", "partial");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("map.tif", "one.csv");
        assertThat(file("map.tif")).hasContent("older");
    }

    @Test
    void aBadCallSaysWhatWouldDo() {
        assertThat(Call.of("clasify").err()).contains("classify");
        Call call = Call.of("classify", IMAGE, "-t", TRAINING, "-o", file("map.tif"), "--method", "forest");
        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains("svm-self", "geomlr classify --help");
    }
}
