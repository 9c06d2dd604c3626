package org.geomlr.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.spark.SparkConf;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.settings.Smoothing;
import org.geomlr.engine.simulate.SceneSimulator;
import org.geomlr.engine.simulate.SyntheticScene;
import org.geomlr.formats.Rasters;
import org.geomlr.formats.Sources;
import org.geomlr.formats.Vectors;
import org.geomlr.geo.Context;
import org.geomlr.geo.compose.Area;
import org.geomlr.geo.compose.ImageOptions;
import org.geomlr.geo.compose.Images;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.jobs.MapOutputs;
import org.geomlr.geo.jobs.Predict;
import org.geomlr.geo.jobs.Train;
import org.geomlr.geo.jobs.TrainOptions;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.raster.ArrayRaster;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterLayout;
import org.geomlr.geo.raster.RasterSink;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.SampleType;
import org.geomlr.geo.scene.ClassRaster;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Runs the job in Spark's local mode, on a scene two blocks wide. */
class SparkPredictTest {
    private static final Grid GRID = new Grid(700, 70, 5e5, 10, 0, 5e6, 0, -10, Crs.epsg(32633));
    private static final int LANDSAT_CLOUD = 8;

    @TempDir
    static Path in;

    @TempDir
    Path out;

    private static RasterSource scene;
    private static Model model;
    private final SparkConf settings = new SparkConf(false)
            .setMaster("local[2,2]")
            .set("spark.ui.enabled", "false")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.driver.bindAddress", "127.0.0.1")
            .set("spark.hadoop.fs.flaky.impl", FlakyFileSystem.class.getName());
    private final StringWriter messages = new StringWriter();

    @BeforeAll
    static void trainAndMapOnOneMachine() throws IOException {
        SyntheticScene simulated = SceneSimulator.landscape(GRID.width(), GRID.height(), 1);
        float[][] planes = simulated.image().pixels().planes();
        Arrays.fill(planes[0], 300, 420, Float.NaN);
        scene = ArrayRaster.of("scene", GRID, planes);
        float[] labels = new float[GRID.bounds().size()];
        simulated
                .draw(5, 1)
                .samples()
                .forEach(
                        s -> labels[GRID.bounds().index(s.pixel().x(), s.pixel().y())] = s.label() + 1);
        model = Train.run(
                scene, Labels.of(ArrayRaster.of("labels", GRID, labels)), TrainOptions.DEFAULTS, Context.quiet());
        Files.writeString(in.resolve("model.json"), model.toJson());
        model = Model.fromJson(model.toJson(), "model");
        predict(save("scene.tif", GRID.bounds(), 0, 6), "map.tif");
    }

    private static Path save(String name, Window window, int firstBand, int lastBand) {
        return save(
                name,
                GRID.part(window),
                scene.read(window, IntStream.range(firstBand, lastBand).toArray()));
    }

    /** The scene's first pixels, made darker or brighter, on another grid. */
    private static Path save(String name, Grid grid, float gain) {
        float[][] planes = scene.read(grid.bounds(), IntStream.range(0, 6).toArray());
        for (float[] plane : planes) {
            for (int i = 0; i < plane.length; i++) {
                plane[i] *= gain;
            }
        }
        return save(name, grid, planes);
    }

    private static Path save(String name, Grid grid, float[][] planes) {
        List<Band> bands = Stream.of(planes)
                .map(plane -> Band.of("", SampleType.FLOAT32, -1))
                .toList();
        RasterSource source = ArrayRaster.of(name, grid, planes);
        try (RasterSink sink = Rasters.target(in.resolve(name)).create(new RasterLayout(grid, bands, Legend.EMPTY))) {
            Tiling.tiles(grid.bounds())
                    .forEach(tile -> sink.write(
                            tile,
                            source.read(tile, IntStream.range(0, planes.length).toArray())));
            sink.finish();
        }
        return in.resolve(name);
    }

    private static Path predict(Path image, String name) {
        return predict(List.of(image), ImageOptions.DEFAULTS, name);
    }

    private static Path predict(List<Path> images, ImageOptions options, String name) {
        try (RasterSource source = Images.compose(Sources.open(images, Context.quiet()), options, Context.quiet())) {
            MapOutputs outputs = MapOutputs.to(Rasters.target(in.resolve(name)))
                    .withConfidence(Rasters.target(in.resolve("confidence-" + name)))
                    .withUnfamiliar(Rasters.target(in.resolve("unfamiliar-" + name)))
                    .withProbabilities(Rasters.target(in.resolve("probabilities-" + name)));
            Predict.run(source, model, Smoothing.DEFAULTS, outputs, Context.quiet());
        }
        return in.resolve(name);
    }

    private static float[][] pixels(Path file) {
        try (RasterSource source = Rasters.open(file)) {
            return source.read(
                    source.grid().bounds(),
                    IntStream.range(0, source.bands().size()).toArray());
        }
    }

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    private int submit(Object... args) {
        PrintWriter writer = new PrintWriter(messages, true);
        return SparkPredict.command(settings)
                .setOut(writer)
                .setErr(writer)
                .execute(Stream.concat(Stream.of("-m", in.resolve("model.json"), "--block", 512), Stream.of(args))
                        .map(Object::toString)
                        .toArray(String[]::new));
    }

    private void assertSucceeds(Object... args) {
        assertThat(submit(args)).as(messages::toString).isZero();
    }

    @Test
    void givesTheFilesOfOneMachine() throws IOException {
        assertSucceeds(
                in.resolve("scene.tif"),
                "-o",
                out.resolve("map 1%.tif"),
                "--confidence",
                out.resolve("c.tif"),
                "--probabilities",
                out.resolve("p.tif"),
                "--unfamiliar",
                out.resolve("u.tif"));
        assertThat(out.resolve("u.tif")).hasSameBinaryContentAs(in.resolve("unfamiliar-map.tif"));
        assertThat(out.resolve("map 1%.tif")).hasSameBinaryContentAs(in.resolve("map.tif"));
        assertThat(out.resolve("c.tif")).hasSameBinaryContentAs(in.resolve("confidence-map.tif"));
        assertThat(out.resolve("p.tif")).hasSameBinaryContentAs(in.resolve("probabilities-map.tif"));
        assertThat(names(out))
                .containsExactly(
                        "c.tif",
                        "map 1%.qml",
                        "map 1%.sld",
                        "map 1%.tif",
                        "map 1%.tif.aux.xml",
                        "p.tif",
                        "u.qml",
                        "u.sld",
                        "u.tif");
    }

    @Test
    void joinsScenesAsOneMachineDoesWithKryoAndColonsInNames() throws IOException {
        settings.set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .set("spark.kryo.registrationRequired", "true");
        Files.createDirectory(in.resolve("T10:30"));
        Window east = new Window(280, 20, 420, 50);
        List<Path> files = List.of(
                save("T10:30/east:a.tif", east, 0, 2),
                save("T10:30/east:b.tif", east, 2, 6),
                save("T10:30/west.tif", new Window(0, 0, 400, 60), 0, 6));
        assertSucceeds(
                in + "/T10*/{east:?,west}.tif", "-o", out.resolve("m:1.tif"), "--confidence", out.resolve("c.tif"));
        assertThat(out.resolve("m:1.tif")).hasSameBinaryContentAs(predict(files, ImageOptions.DEFAULTS, "both.tif"));
        assertThat(out.resolve("c.tif")).hasSameBinaryContentAs(in.resolve("confidence-both.tif"));
    }

    @Test
    void scenesThatMostlyOverlapAreStillOneMapWithNoPixelFromTwo() {
        Path inner = save("inner.tif", GRID.part(new Window(100, 0, 300, 70)), 0.9f);
        assertSucceeds(
                in.resolve("scene.tif"),
                inner,
                "-o",
                out.resolve("map.tif"),
                "--confidence",
                out.resolve("c.tif"),
                "--reject",
                0.9);
        float[] map = pixels(out.resolve("map.tif"))[0];
        float[] confidence = pixels(out.resolve("c.tif"))[0];
        assertThat(IntStream.range(0, map.length)).allMatch(i -> (map[i] > 0) == (confidence[i] >= 0.9));
        assertThat(messages.toString()).contains("Note: The image is a mosaic of 2");
    }

    @Test
    void mapsAnAreaAtAnotherResolutionOnAnyFileSystem() throws IOException {
        Path area = Files.writeString(
                in.resolve("area.csv"),
                "wkt,id\n\"POLYGON ((501000 4999400, 506500 4999500, 503000 4999950, 501000 4999400))\",1\n");
        assertSucceeds(
                "flaky:" + in.resolve("scene.tif"),
                "--area",
                "flaky:" + area,
                "--resolution",
                8,
                "-o",
                out.resolve("map.tif"));
        ImageOptions options = ImageOptions.DEFAULTS.withResolution(8.0).withArea(new Area.Shapes(Vectors.read(area)));
        assertThat(out.resolve("map.tif"))
                .hasSameBinaryContentAs(predict(List.of(in.resolve("scene.tif")), options, "area.tif"));
    }

    @Test
    void mapsAFolderOfProductsAndLeavesTheirCloudsOut() throws IOException {
        for (int row = 0; row < 2; row++) {
            String product = "LT05_L2SP_09008" + row + "_19980308_20200909_02_T1";
            String stem = Files.createDirectories(in.resolve("products/" + product)) + "/" + product;
            Window window = new Window(0, 35 * row, 100, 35);
            for (int b = 0; b < 6; b++) {
                float[][] counts = scene.read(window, new int[] {b});
                for (int i = 0; i < counts[0].length; i++) {
                    counts[0][i] = 8000 + 100 * Math.abs(counts[0][i]) % 20_000;
                }
                save(stem + "_SR_B" + (b < 5 ? b + 1 : 7) + ".TIF", GRID.part(window), counts);
            }
            float[] quality = new float[window.size()];
            Arrays.fill(quality, 0, 100, LANDSAT_CLOUD);
            save(stem + "_QA_PIXEL.TIF", GRID.part(window), new float[][] {quality});
        }
        assertSucceeds("flaky:" + in.resolve("products"), "-o", out.resolve("map.tif"));
        assertThat(out.resolve("map.tif"))
                .hasSameBinaryContentAs(predict(List.of(in.resolve("products")), ImageOptions.DEFAULTS, "tm.tif"));
        float[] map = pixels(out.resolve("map.tif"))[0];
        assertThat(messages.toString()).contains("200 are under cloud");
        assertThat(map).hasSize(7000);
        assertThat(IntStream.range(0, map.length)).allMatch(i -> (map[i] == 0) == (i % 3500 < 100));
    }

    @Test
    void normalizesAnImageInOtherUnits() {
        assertSucceeds(save("dark.tif", GRID, 0.25f), "--normalize", "-o", out.resolve("map.tif"));
        float[] expected = pixels(in.resolve("map.tif"))[0];
        float[] found = pixels(out.resolve("map.tif"))[0];
        assertThat(IntStream.range(0, found.length)
                        .filter(i -> found[i] != expected[i])
                        .count())
                .isLessThan(found.length / 100);
    }

    @Test
    void theEmptyGroundBetweenScenesIsNoTask() {
        Path near = save("near.tif", GRID.part(new Window(0, 0, 40, 40)), 1);
        Path far = save("far.tif", GRID.part(new Window(5000, 0, 40, 40)), 1);
        assertSucceeds(near, far, "-o", out.resolve("map.tif"));
        assertThat(messages.toString()).contains("2 sources in 2 blocks, onto 5,040 x 40");
        assertThat(pixels(out.resolve("map.tif"))[0])
                .isEqualTo(pixels(predict(List.of(near, far), ImageOptions.DEFAULTS, "apart.tif"))[0]);
    }

    @Test
    void noMapIsEverBesideTheConfidenceOfAnotherRun() throws IOException {
        Files.writeString(out.resolve("map.tif"), "older");
        Files.writeString(out.resolve("c.tif"), "older");
        FlakyFileSystem.RENAMED.clear();
        assertSucceeds(
                in.resolve("scene.tif"),
                "-o",
                "flaky:" + out.resolve("map.tif"),
                "--confidence",
                "flaky:" + out.resolve("c.tif"),
                "--spatial",
                "none");
        assertThat(FlakyFileSystem.RENAMED).startsWith("map.tif", "c.tif").endsWith("new-map.tif");
    }

    @Test
    void aVirtualRasterSurvivesDyingTasksAndReplacesTheLastOne() throws Exception {
        assertSucceeds(in.resolve("scene.tif"), "-o", out.resolve("map.vrt"), "--spatial", "none");
        FlakyFileSystem.DEATHS.set(0);
        assertSucceeds(in.resolve("scene.tif"), "-o", "flaky:" + out.resolve("map.vrt"));
        assertThat(FlakyFileSystem.DEATHS).hasValue(2);
        NodeList sources = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(out.resolve("map.vrt").toFile())
                .getElementsByTagName("ComplexSource");
        float[] joined = new float[GRID.bounds().size()];
        for (int i = 0; i < sources.getLength(); i++) {
            Element source = (Element) sources.item(i);
            Path part = out.resolve(
                    source.getElementsByTagName("SourceFilename").item(0).getTextContent());
            Element rectangle = (Element) source.getElementsByTagName("DstRect").item(0);
            int[] place = Stream.of("xOff", "yOff", "xSize", "ySize")
                    .map(rectangle::getAttribute)
                    .mapToInt(Integer::parseInt)
                    .toArray();
            new Window(place[0], place[1], place[2], place[3]).copy(pixels(part)[0], GRID.bounds(), joined);
            assertThat(names(part.getParent())).hasSize(2);
        }
        assertThat(joined).isEqualTo(pixels(in.resolve("map.tif"))[0]);
        try (RasterSource virtual = Rasters.open(out.resolve("map.vrt"))) {
            assertThat(virtual.legend()).isEqualTo(model.legend());
            assertThat(new ClassRaster(virtual).read(GRID.bounds()))
                    .isEqualTo(IntStream.range(0, joined.length)
                            .map(i -> joined[i] == 0 ? ClassRaster.NONE : (int) joined[i])
                            .toArray());
        }
        assertThat(names(out)).hasSize(4).startsWith("map.qml", "map.sld", "map.vrt");
    }

    @Test
    void aFailureWhilePublishingPutsTheOlderMapBack() throws IOException {
        Path map = Files.writeString(out.resolve("map.tif"), "older");
        assertThat(submit(
                        in.resolve("scene.tif"),
                        "-o",
                        "flaky:" + map,
                        "--confidence",
                        "flaky:" + out.resolve(FlakyFileSystem.JINXED)))
                .isEqualTo(1);
        assertThat(messages.toString()).contains("cannot be renamed");
        assertThat(map).hasContent("older");
        assertThat(names(out)).containsExactly("map.tif");
    }

    @Test
    void badInputIsRefusedInWordsAndLeavesNothing() throws IOException {
        Path image = in.resolve("scene.tif");
        Path map = out.resolve("map.vrt");
        assertRefused("exclude each other", image, "--mosaic", "--stack", "-o", map);
        assertRefused("trained on an image of 6 bands", save("two.tif", GRID.bounds(), 0, 2), "-o", map);
        assertRefused("No file matches", in.resolve("none*.tif"), "-o", map);
        assertRefused("is an input", image, "-o", image);
        assertRefused("must end in .tif", image, "-o", out.resolve("map.png"));
        assertRefused("reject must be", image, "-o", map, "--reject", 2);
        assertThat(names(out)).isEmpty();
    }

    private void assertRefused(String words, Object... args) {
        assertThat(submit(args)).as(messages::toString).isEqualTo(2);
        assertThat(messages.toString()).contains(words).doesNotContain("\tat ");
    }
}
