package org.geomlr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geomlr.engine.json.JsonObject;
import org.geomlr.geo.text.Json;
import org.geomlr.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code geomlr experiment} on the simulated scene in test-data. */
class ExperimentTest {
    private static final Path DATA = SharedData.root().resolve("test-data");
    private static final List<Object> CALL =
            List.of("experiment", DATA.resolve("simulated-image.tif"), "-r", DATA.resolve("simulated-training.gpkg"));

    @TempDir
    Path folder;

    private String json(String options) throws IOException {
        Path file = folder.resolve("figures.json");
        Call.ok(CALL, List.of(options.split(" ")), "--json", file);
        return Files.readString(file);
    }

    @Test
    void comparesMethodsAlikeOnAnyNumberOfThreads() throws IOException {
        String options = "--method mlr,graph --runs 2 --per-class 3 --split fields --threads ";
        String text = json(options + 1);

        assertThat(json(options + 3)).isEqualTo(text);
        List<JsonObject> methods = Json.read(text).children("methods");
        assertThat(methods).extracting(method -> method.text("name")).containsExactly("mlr", "graph");
        assertThat(methods.get(1).children("curve")).hasSize(3);
        JsonObject overall = methods.get(0).child("spatial").child("overall_accuracy");
        assertThat(overall.number("mean")).isGreaterThan(0.7);
        assertThat(overall.doubles("runs")).hasSize(2);
    }

    @Test
    void writesOnePageWithCurvesAndMapsAndNoScript() throws IOException {
        Path page = folder.resolve("page.html");
        String options = "--method mlr --runs 1 --per-class 2 --active 20 --batch 20 --query bt,random";

        Call call = Call.ok(CALL, List.of(options.split(" ")), "--report", page);

        assertThat(call.out()).contains("mlr, bt, marginals", "mlr, random", "mpm, mu 2", "same fields");
        assertThat(Files.readString(page))
                .contains("<polyline", "Labelled pixels", "data:image/png")
                .doesNotContain("<script", "http", "NaN");
    }

    @ParameterizedTest
    @CsvSource({
        "--runs 0, runs must be",
        "--per-class 0, per-class must be",
        "--active 5, more than the",
        "--method svm --active 1001, at most 1000",
        "--query bt, Add --active",
        "--method mlr --optimal, such as self",
        "--method svm --active 100 --query mi, needs logistic regression"
    })
    void refusesAnImpossibleExperiment(String options, String reason) {
        Call call = Call.of(CALL, List.of(options.split(" ")), "--json", folder.resolve("figures.json"));

        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains(reason);
        assertThat(folder).isEmptyDirectory();
    }
}
