package org.geomlr.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geomlr.process.Fixtures.IMAGE;
import static org.geomlr.process.Fixtures.commandLine;
import static org.geomlr.process.Fixtures.geoJson;
import static org.geomlr.process.Fixtures.list;
import static org.geomlr.process.Fixtures.pixels;
import static org.geomlr.process.Fixtures.points;
import static org.geomlr.process.Fixtures.read;
import static org.geomlr.process.Fixtures.run;
import static org.geomlr.process.Fixtures.training;

import java.awt.geom.AffineTransform;
import java.awt.image.RenderedImage;
import java.awt.image.SampleModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.media.jai.TiledImage;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.metadata.spatial.PixelOrientation;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.datum.PixelInCell;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.coverage.grid.GridEnvelope2D;
import org.geotools.coverage.grid.GridGeometry2D;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.transform.AffineTransform2D;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Point;

/** Each process gives what the built command line gives, although that reads the files itself and has vector loops. */
class CommandLineParityIT {
    @TempDir
    static Path folder;

    private static float[] map;

    @BeforeAll
    static void classifyOnTheCommandLine() throws Exception {
        Files.copy(IMAGE, folder.resolve("image.tif"));
        Files.writeString(folder.resolve("training.geojson"), geoJson(points(3)));
        Files.writeString(folder.resolve("reference.geojson"), geoJson(points(7)));
        geomlr(
                "classify image.tif -t training.geojson -o map.tif --confidence sure.tif --probabilities p.tif --unfamiliar u.tif");
        map = pixels(file("map.tif"));
    }

    private static void geomlr(String arguments) throws Exception {
        commandLine(folder, arguments);
    }

    private static GridCoverage2D file(String name) {
        return read(folder.resolve(name));
    }

    @Test
    void classify() {
        Map<String, Object> results = run("Classify", training());
        assertThat(pixels(results.get("classified"))).isEqualTo(map);
        assertThat(pixels(results.get("confidence"))).isEqualTo(pixels(file("sure.tif")));
        assertThat(pixels(results.get("probabilities"))).isEqualTo(pixels(file("p.tif")));
        assertThat(pixels(results.get("unfamiliar"))).isEqualTo(pixels(file("u.tif")));
    }

    @Test
    void trainThenPredictOrRender() {
        Map<String, Object> inputs =
                Map.of("data", read(IMAGE), "model", run("Train", training()).get("model"));
        assertThat(pixels(run("Predict", inputs).get("classified"))).isEqualTo(map);
        assertThat(pixels(run("Render", inputs).get("classified"))).isEqualTo(map);
    }

    @Test
    void aPublishedMethodWithItsOptions() throws Exception {
        geomlr("classify image.tif -t training.geojson -o svm.tif --method svm-self --unlabeled 20 --criterion ms"
                + " --sigma 0.8 --bands 2-5 --seed 7 --spatial mpm --mu 1.5 --neighbors 8 --reject 0.6");
        Map<String, Object> inputs = training("method", "svm-self", "unlabeled", 20, "criterion", "MS", "sigma", 0.8);
        inputs.putAll(Map.of("bands", "2-5", "seed", 7, "spatial", "mpm", "mu", "1.5", "neighbors", 8, "reject", 0.6));
        assertThat(pixels(run("Classify", inputs).get("classified")))
                .isEqualTo(pixels(file("svm.tif")))
                .isNotEqualTo(map);
    }

    /** GeoTools also takes the fourth of these bands for alpha. */
    @Test
    void scaleOffsetAndNoData() throws Exception {
        GridCoverage2D scaled = read(ScaledTiff.write(folder.resolve("scaled.tif")));
        geomlr("classify scaled.tif -t training.geojson -o of-scaled.tif --confidence sure-of-scaled.tif");
        Map<String, Object> results = run("Classify", training("data", scaled));
        float[] classes = pixels(results.get("classified"));
        assertThat(classes).isEqualTo(pixels(file("of-scaled.tif")));
        assertThat(pixels(results.get("confidence"))).isEqualTo(pixels(file("sure-of-scaled.tif")));
        assertThat(IntStream.range(0, classes.length).filter(i -> classes[i] == 0))
                .hasSize(ScaledTiff.MISSING);
    }

    @Test
    void anOriginAwayFromZero() {
        GridCoverage2D image = read(IMAGE);
        AffineTransform toWorld = corner(image);
        toWorld.translate(-168_919, 1_095_945);
        GridCoverage2D shifted = placed(image, 168_919, -1_095_945, toWorld, image.getCoordinateReferenceSystem());
        GridCoverage2D result =
                (GridCoverage2D) run("Classify", training("data", shifted)).get("classified");
        assertThat(pixels(result)).isEqualTo(map);
        assertThat(result.getGridGeometry()).isEqualTo(shifted.getGridGeometry());
    }

    @Test
    void anImageWithLatitudeFirst() throws Exception {
        GridCoverage2D image = read(IMAGE);
        CoordinateReferenceSystem latitudeFirst = CRS.decode("urn:ogc:def:crs:EPSG::4326");
        ReferencedEnvelope box = image.getEnvelope2D().transform(latitudeFirst, true);
        RenderedImage pixels = image.getRenderedImage();
        AffineTransform toWorld = new AffineTransform(
                0,
                box.getHeight() / pixels.getWidth(),
                -box.getWidth() / pixels.getHeight(),
                0,
                box.getMaxX(),
                box.getMinY());
        GridCoverage2D turned = placed(image, 0, 0, toWorld, latitudeFirst);
        GridCoverage2D result =
                (GridCoverage2D) run("Classify", training("data", turned)).get("classified");
        assertThat(pixels(result)).isEqualTo(map);
        assertThat(result.getGridGeometry()).isEqualTo(turned.getGridGeometry());
    }

    @ParameterizedTest
    @ValueSource(strings = {"urn:ogc:def:crs:EPSG::4326", "EPSG:3857", "urn:ogc:def:crs:EPSG::3035"})
    void labelsInAnotherSystem(String system) throws Exception {
        Map<String, Object> inputs = training("training", points(3, CRS.decode(system)), "outputs", "classified");
        assertThat(pixels(run("Classify", inputs).get("classified"))).isEqualTo(map);
    }

    @Test
    void segment() throws Exception {
        geomlr("segment p.tif -o smooth.tif --mu 3");
        assertThat(pixels(run("Segment", Map.of("data", file("p.tif"), "mu", 3)).get("classified")))
                .isEqualTo(pixels(file("smooth.tif")));
    }

    @Test
    void suggest() throws Exception {
        geomlr("suggest image.tif -t training.geojson -n 5 -o next.csv");
        assertSamePoints(run("Suggest", training("count", 5)), "next.csv", 5);
    }

    @Test
    void sample() throws Exception {
        geomlr("sample map.tif -n 40 --seed 3 -o sample.csv");
        assertSamePoints(run("Sample", Map.of("data", file("map.tif"), "count", 40, "seed", 3)), "sample.csv", 40);
    }

    @Test
    void assess() throws Exception {
        geomlr("assess map.tif -r reference.geojson --json accuracy.json");
        Object classified = run("Classify", training("outputs", "classified")).get("classified");
        Map<String, Object> results = run("Assess", Map.of("data", classified, "reference", points(7)));
        // The notes, which come last, call the files by other names.
        String figures = Files.readString(folder.resolve("accuracy.json"));
        assertThat((String) results.get("json")).startsWith(figures.substring(0, figures.indexOf("\"notes\"")));
        assertThat(list(results.get("accuracy"))).hasSameSizeAs(list(points(7)));
        assertThat((String) results.get("report")).contains("<html").doesNotContain("geomlr sample");
    }

    @Test
    void aMapThatGeoToolsWroteKeepsItsNames() throws Exception {
        Object classified = run("Classify", training("outputs", "classified", "method", "mlr", "kernel", "linear"))
                .get("classified");
        Path written = Files.write(folder.resolve("written.tif"), MadeCoverages.tiff(classified));
        assertThat((String) run("Sample", Map.of("data", read(written))).get("summary"))
                .contains("type 8");
        assertThat(commandLine(folder, "sample written.tif -o of-written.csv")).contains("type 8");
    }

    @Test
    void info() throws Exception {
        List<String> classes = commandLine(folder, "info image.tif -t training.geojson")
                .lines()
                .filter(line -> line.contains("type "))
                .toList();
        assertThat(classes).hasSizeGreaterThanOrEqualTo(8);
        assertThat((String) run("Info", training()).get("summary"))
                .contains(classes.subList(classes.size() - 8, classes.size()));
    }

    private static void assertSamePoints(Map<String, Object> results, String csv, int count) throws IOException {
        List<String> rows = Files.readAllLines(folder.resolve(csv));
        List<SimpleFeature> points = list(results.get("points"));
        assertThat(points).hasSize(count);
        for (int i = 0; i < count; i++) {
            Point point = (Point) points.get(i).getDefaultGeometry();
            assertThat(rows.get(i + 1)).contains("" + Math.round(point.getX()), "" + Math.round(point.getY()));
        }
    }

    private static AffineTransform corner(GridCoverage2D image) {
        return new AffineTransform(
                (AffineTransform) image.getGridGeometry().getGridToCRS2D(PixelOrientation.UPPER_LEFT));
    }

    /** The same pixels, with another first pixel and georeferencing. */
    private static GridCoverage2D placed(
            GridCoverage2D image, int left, int top, AffineTransform toWorld, CoordinateReferenceSystem system) {
        RenderedImage source = image.getRenderedImage();
        int width = source.getWidth();
        int height = source.getHeight();
        SampleModel tiles = source.getSampleModel().createCompatibleSampleModel(48, 20);
        TiledImage moved = new TiledImage(left, top, width, height, left - 5, top - 70, tiles, source.getColorModel());
        moved.setData(source.getData().createTranslatedChild(left, top));
        GridGeometry2D geometry = new GridGeometry2D(
                new GridEnvelope2D(left, top, width, height),
                PixelInCell.CELL_CORNER,
                new AffineTransform2D(toWorld),
                system,
                null);
        return new GridCoverageFactory().create("moved", moved, geometry, image.getSampleDimensions(), null, null);
    }
}
