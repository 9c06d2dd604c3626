package org.geomlr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.geomlr.formats.Models;
import org.geomlr.formats.Rasters;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What users stored with a release opens in every later one. */
class ReleasedFormatsTest {
    private static final Path IMAGE = SharedData.root().resolve("test-data/simulated-image.tif");
    private static final Path FORMAT_1 = SharedData.root().resolve("test-data/format-1");
    private static final Path FORMAT_2 = SharedData.root().resolve("test-data/format-2");
    private static final List<String> MODELS =
            List.of("auto", "auto-mpm", "mlr", "linear", "graph", "subspace", "soft", "em", "self", "svm", "svm-self");

    @TempDir
    Path folder;

    /** A few pixels may differ, as processors round differently. */
    @ParameterizedTest
    @ValueSource(strings = {"auto", "mlr", "linear", "graph", "subspace", "svm"})
    void aModelOfFormat1GivesItsMap(String name) {
        Path map = folder.resolve("map.tif");
        Call.ok("predict", IMAGE, "-m", FORMAT_1.resolve(name + ".json"), "-o", map);
        float[] now = Call.pixels(map);
        float[] then = Call.pixels(FORMAT_1.resolve(name + ".tif"));
        assertThat(now).hasSameSizeAs(then);
        assertThat(IntStream.range(0, now.length).filter(i -> now[i] != then[i]).count())
                .isLessThan(10);
    }

    @ParameterizedTest
    @EnumSource
    void everyMethodOfFormat1GivesItsClassesAndProbabilities(FrozenImage frozen) throws IOException {
        checkArchive(FORMAT_1, frozen);
    }

    @ParameterizedTest
    @EnumSource
    void everyMethodOfFormat2GivesItsClassesAndProbabilities(FrozenImage frozen) throws IOException {
        checkArchive(FORMAT_2, frozen);
    }

    @Test
    void aModelOfFormat2GivesItsUnfamiliarity() {
        Path unfamiliar = folder.resolve("unfamiliar.tif");
        Call.ok(
                "predict",
                IMAGE,
                "-m",
                FORMAT_2.resolve("auto.json"),
                "-o",
                folder.resolve("map.tif"),
                "--unfamiliar",
                unfamiliar);
        assertThat(Call.pixels(unfamiliar))
                .containsExactly(Call.pixels(FORMAT_2.resolve("unfamiliar.tif")), within(0.01f));
    }

    private void checkArchive(Path format, FrozenImage frozen) throws IOException {
        Path image = frozen.writeTo(folder.resolve("image.tif"));
        Path archive = format.resolve(frozen.name().toLowerCase(Locale.ROOT) + ".zip");
        try (FileSystem stored = FileSystems.newFileSystem(archive)) {
            for (String name : MODELS) {
                Path model = Files.copy(stored.getPath(name + ".json"), folder.resolve(name + ".json"));
                Path map = folder.resolve("map.tif");
                Path confidence = folder.resolve("confidence.tif");
                Path probabilities = folder.resolve("probabilities.tif");
                Call.ok(
                        "predict",
                        image,
                        "-m",
                        model,
                        "-o",
                        map,
                        "--confidence",
                        confidence,
                        "--probabilities",
                        probabilities);
                checkClasses(map, stored.getPath(name + ".map"));
                checkProbabilities(confidence, probabilities, stored.getPath(name + ".probabilities"));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"palette", "pages"})
    void aModelOfFormat1ReadsAPictureAsItsReleaseDid(String name) throws IOException {
        try (FileSystem stored = FileSystems.newFileSystem(FORMAT_1.resolve("pictures.zip"))) {
            for (String ending : List.of(".tif", ".json", "-map.tif")) {
                Files.copy(stored.getPath(name + ending), folder.resolve(name + ending));
            }
        }
        Path map = folder.resolve("map.tif");
        Call.ok("predict", folder.resolve(name + ".tif"), "-m", folder.resolve(name + ".json"), "-o", map);
        assertThat(Call.pixels(map)).isEqualTo(Call.pixels(folder.resolve(name + "-map.tif")));
    }

    private static void checkClasses(Path map, Path expected) throws IOException {
        String then = String.join("", Files.readAllLines(expected)).replace('.', '0');
        float[] now = Call.pixels(map);
        assertThat(now).hasSize(then.length());
        int[] changed = IntStream.range(0, now.length)
                .filter(i -> now[i] != then.charAt(i) - '0')
                .toArray();
        assertThat(changed.length).as("changed pixels of %s", expected).isLessThan(10);
        assertThat(Arrays.stream(changed).filter(i -> now[i] == 0 || then.charAt(i) == '0'))
                .as("pixels of %s that are missing in only one map", expected)
                .isEmpty();
    }

    private static void checkProbabilities(Path confidence, Path probabilities, Path expected) throws IOException {
        float[] confidences = Call.pixels(confidence);
        try (RasterSource raster = Rasters.open(probabilities)) {
            float[][] planes = raster.read(raster.grid().bounds(), new int[] {0, 1, 2, 3});
            for (String line : Files.readAllLines(expected)) {
                double[] then = Arrays.stream(line.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                int i = (int) (then[1] * raster.grid().width() + then[0]);
                double[] now = {then[0], then[1], confidences[i], planes[0][i], planes[1][i], planes[2][i], planes[3][i]
                };
                assertThat(now).as(expected.toString()).containsExactly(then, within(5e-4));
            }
        }
    }

    @Test
    void theLabellingPagesFileKeepsItsClasses() {
        Path model = folder.resolve("model.json");
        Call.ok("train", IMAGE, "-t", FORMAT_1.resolve("labels.gpkg"), "-o", model);
        assertThat(Models.read(model).legend().classes())
                .extracting(MapClass::name)
                .containsExactly("bare soil", "built-up", "crops", "forest", "grass", "road", "stream", "water");
    }
}
