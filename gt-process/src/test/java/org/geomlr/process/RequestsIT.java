package org.geomlr.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.geomlr.process.Fixtures.IMAGE;
import static org.geomlr.process.Fixtures.list;
import static org.geomlr.process.Fixtures.pixels;
import static org.geomlr.process.Fixtures.points;
import static org.geomlr.process.Fixtures.read;
import static org.geomlr.process.Fixtures.run;
import static org.geomlr.process.Fixtures.training;

import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.feature.type.Name;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.util.CoverageUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.DefaultProgressListener;
import org.geotools.feature.NameImpl;
import org.geotools.process.ProcessException;
import org.geotools.process.ProcessFactory;
import org.geotools.process.Processors;
import org.geotools.process.function.ProcessFunctionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.MultiPolygon;

/** How the processes describe themselves, and treat a request's inputs, results, limits and listener. */
class RequestsIT {
    private static final Map<String, Object> QUICK = Map.of("method", "mlr", "kernel", "linear");

    @AfterEach
    void forgetSettings() {
        Stream.of("max.pixels", "max.features", "max.samples", "memory.mb", "threads", "models")
                .forEach(key -> System.clearProperty("geomlr." + key));
    }

    private static Map<String, Object> quick(Object... more) {
        Map<String, Object> inputs = new HashMap<>(QUICK);
        inputs.putAll(training(more));
        return inputs;
    }

    private static void assertRefused(String process, Map<String, Object> inputs, String... words) {
        assertThatThrownBy(() -> run(process, inputs))
                .isInstanceOf(ProcessException.class)
                .hasNoCause()
                .hasMessageContainingAll(words)
                .message()
                .doesNotContain("--", "\"", "'", "<", ">", "&");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Classify", "Train", "Predict", "Suggest", "Segment", "Sample", "Assess", "Info", "Render"})
    void isFoundAndDescribed(String process) {
        Name name = new NameImpl("mlr", process);
        ProcessFactory factory = Processors.createProcessFactory(name);
        assertThat(factory.getVersion(name)).matches("\\d+\\.\\d+.*");
        assertThat(factory.getDescription(name).toString()).endsWith(".");
        assertThat(factory.getParameterInfo(name).get("data").required).isTrue();
        assertThat(factory.getParameterInfo(name).values())
                .allSatisfy(input -> assertThat(input.description.toString()).endsWith("."));
        assertThat(factory.getResultInfo(name, null)).isNotEmpty();
    }

    @Test
    void stylesCanCallRenderAlone() {
        assertThat(new ProcessFunctionFactory().getFunctionNames())
                .map(function -> function.getFunctionName().toString())
                .filteredOn(name -> name.startsWith("mlr:"))
                .containsExactly("mlr:Render");
    }

    @Test
    void everyResultIsMadeByDefault() {
        Map<String, Object> results = run("Classify", training("validation", points(7)));
        assertThat(results.keySet())
                .containsExactlyElementsOf(Processors.getResultInfo(new NameImpl("mlr", "Classify"), null)
                        .keySet());
        GridCoverage2D map = (GridCoverage2D) results.get("classified");
        assertThat(map.getRenderedImage().getColorModel()).isInstanceOf(IndexColorModel.class);
        assertThat(CoverageUtilities.getNoDataProperty(map).getAsSingleValue()).isZero();
        assertThat(list(results.get("polygons")).stream()
                        .mapToDouble(patch -> ((MultiPolygon) patch.getDefaultGeometry()).getArea())
                        .sum())
                .isCloseTo(map.getEnvelope2D().getArea(), within(1e-3));
    }

    @Test
    void outputsSelectsAndOrders() {
        assertThat(run("Classify", quick("outputs", "report, classified")).keySet())
                .containsExactly("report", "classified");
    }

    @Test
    void theSummaryTellsWhatWasUsed() {
        System.setProperty("geomlr.max.samples", "50");
        assertThat((String) run("Train", quick("mu", 1)).get("summary"))
                .contains("method=mlr", "mu=1.0", "seed=1", "spatial=map", "input training: 180 features")
                .contains("geomlr.max.samples");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mu        | 1,5          | must be a number, not 1,5
            mu        | NaN          | must be a number
            mu        | 51           | from 0 to 50
            mu        |              | can be read as Double
            neighbors | 4.5          | must be a whole number
            method    | forest       | auto, mlr
            hardLabels| yes          | true or false
            field     | kind         | has no field “kind”
            labelsCrs | EPSG:32632   | (the input labelsCrs)
            classes   | forest,1     | like 1,forest
            encoding  | latin-99     | not a known character set
            outputs   | map          | classified, confidence
            outputs   | json         | input validation
            outputs   | unfamiliar   | the input method auto
            trainng   | x            | There is no input trainng
            data      | image.tif    | must be a GridCoverage2D
            """)
    void aBadValueIsRefused(String key, String value, String words) {
        assertRefused("Classify", quick(key, value), words);
    }

    @Test
    void missingInputsAreNamed() {
        assertRefused("Classify", Map.of("data", read(IMAGE)), "training or trainingRaster");
        assertRefused("Predict", Map.of("data", read(IMAGE)), "model is missing");
    }

    @ParameterizedTest
    @CsvSource({"max.pixels, 1000", "max.features, 20", "memory.mb, 1", "threads, many"})
    void aRequestPastALimitIsRefused(String setting, String value) {
        System.setProperty("geomlr." + setting, value);
        assertRefused("Classify", quick(), "geomlr." + setting);
    }

    @Test
    void theEstimateOfMemoryFollowsTheClasses() {
        Function<Integer, Map<String, Object>> votes = classes -> Map.of(
                "data",
                MadeCoverages.coverage(classes, (x, y, b) -> b == x % 2 ? 100 : 1),
                "outputs",
                "classified",
                "spatial",
                "mpm");
        System.setProperty("geomlr.memory.mb", "40");
        assertThat(run("Segment", votes.apply(2))).containsKey("classified");
        assertRefused("Segment", votes.apply(200), "fewer classes", "geomlr.memory.mb");
    }

    @Test
    void aModelIsReadByNameFromOneFolder(@TempDir Path folder) throws IOException {
        Map<String, Object> results = run("Classify", quick());
        Files.createDirectory(folder.resolve("models"));
        Path file = Files.writeString(folder.resolve("models/mine.json"), (String) results.get("model"));
        assertRefused("Render", Map.of("data", read(IMAGE), "model", "mine"), "no folder of models");
        System.setProperty("geomlr.models", folder.resolve("models").toString());
        assertThat(pixels(run("Render", Map.of("data", read(IMAGE), "model", "mine"))
                        .get("classified")))
                .isEqualTo(pixels(results.get("classified")));
        assertRefused("Render", Map.of("data", read(IMAGE), "model", file.toString()), "Paths and URLs are not read");
        assertRefused("Render", Map.of("data", read(IMAGE), "model", "../models/mine"), "Paths and URLs are not read");
        Files.writeString(file, "{}");
        assertRefused("Render", Map.of("data", read(IMAGE), "model", "mine"), "not written by geomlr");
    }

    @Test
    void aClassTableFixesCodesAndColours() {
        assertThat((String) run("Classify", quick("classes", "code,name\n40,type 4,#123456;80,type 8"))
                        .get("style"))
                .contains("quantity=\"40\" color=\"#123456\" label=\"type 4\"");
    }

    @Test
    void utf8ThatWasReadAsLatin1IsRestored() {
        SimpleFeatureCollection labels = points(3);
        list(labels).stream()
                .filter(point -> point.getAttribute("class").equals("type 4"))
                .forEach(point -> point.setAttribute("class", "forÃªt"));
        assertThat((String) run("Train", quick("training", labels)).get("summary"))
                .contains("forêt", "UTF-8");
    }

    @Test
    void progressRisesToTheEnd() {
        List<Float> seen = new ArrayList<>();
        DefaultProgressListener listener = new DefaultProgressListener() {
            @Override
            public void progress(float percent) {
                seen.add(percent);
            }
        };
        run("Classify", quick(), listener);
        assertThat(seen).hasSizeGreaterThan(2).isSorted().allMatch(percent -> percent <= 100);
        assertThat(listener.isCompleted()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Reading", "Learning", "Mapping", "Finishing"})
    void aJobStopsWhenItIsCancelled(String task) {
        DefaultProgressListener listener = new DefaultProgressListener() {
            @Override
            public boolean isCanceled() {
                return String.valueOf(getTask()).startsWith(task);
            }
        };
        assertThatThrownBy(() -> run("Classify", quick(), listener))
                .isInstanceOf(ProcessException.class)
                .hasMessageContaining("cancelled");
        assertThat(listener.getTask().toString()).startsWith(task);
    }

    @Test
    void requestsThatMustTakeTurnsGiveTheirOwnMaps() {
        System.setProperty("geomlr.memory.mb", "20");
        Function<Integer, float[]> map = mu ->
                pixels(run("Classify", quick("mu", mu, "outputs", "classified")).get("classified"));
        List<CompletableFuture<float[]>> together = IntStream.range(0, 4)
                .mapToObj(mu -> CompletableFuture.supplyAsync(() -> map.apply(mu), job -> new Thread(job).start()))
                .toList();
        for (int mu = 0; mu < together.size(); mu++) {
            assertThat(together.get(mu).join()).isEqualTo(map.apply(mu));
        }
    }
}
