package org.geomlr.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.geomlr.process.Fixtures.IMAGE;
import static org.geomlr.process.Fixtures.ROOT;
import static org.geomlr.process.Fixtures.execute;
import static org.geomlr.process.Fixtures.geoJson;
import static org.geomlr.process.Fixtures.list;
import static org.geomlr.process.Fixtures.pixels;
import static org.geomlr.process.Fixtures.points;
import static org.geomlr.process.Fixtures.read;
import static org.geomlr.process.Fixtures.run;
import static org.geomlr.process.Fixtures.training;
import static org.geomlr.process.GeoServerClient.bytes;
import static org.geomlr.process.GeoServerClient.text;
import static org.geomlr.process.GeoServerClient.with;
import static org.geomlr.process.MadeCoverages.BANDS;
import static org.geomlr.process.MadeCoverages.WIDTH;
import static org.geomlr.process.MadeCoverages.coverage;
import static org.geomlr.process.MadeCoverages.simulated;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.util.CoverageUtilities;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Sends the manual's requests to a GeoServer that has the jar, in a workspace that it makes and removes. It runs only
 * when given the server: docs/geoserver.md says how.
 */
@EnabledIfSystemProperty(named = "geomlr.geoserver", matches = ".+")
class GeoServerIT extends PublishedScene {
    @TempDir
    static Path folder;

    private static Map<String, Object> expected;

    @BeforeAll
    static void publishTheMap() throws Exception {
        assertThat(text(server.execute(server.request("classify-import")))).isEqualTo(workspace + ":map");
        expected = run("Classify", training("validation", points(7), "field", "class"));
    }

    private static GridCoverage2D tiff(byte[] answer) throws IOException {
        assertThat(text(answer)).doesNotStartWith("<");
        return read(Files.write(Files.createTempFile(folder, "answer", ".tif"), answer));
    }

    private static void assertIsTheMap(byte[] answer) throws IOException {
        GridCoverage2D map = tiff(answer);
        assertThat(pixels(map)).isEqualTo(pixels(expected.get("classified")));
        assertThat(map.getEnvelope2D().boundsEquals2D(read(IMAGE).getEnvelope2D(), 1e-9))
                .isTrue();
        assertThat(map.getRenderedImage().getColorModel()).isInstanceOf(IndexColorModel.class);
        assertThat(CoverageUtilities.getNoDataProperty(map).getAsSingleValue()).isZero();
    }

    private static List<String> names(byte[] zip) throws IOException {
        try (ZipFile file = new ZipFile(
                Files.write(Files.createTempFile(folder, "answer", ".zip"), zip).toFile())) {
            return file.stream().map(ZipEntry::getName).toList();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Classify", "Train", "Predict", "Suggest", "Segment", "Sample", "Assess", "Info", "Render"})
    void describes(String process) throws Exception {
        assertThat(text(server.get("/wps?service=WPS&version=1.0.0&request=DescribeProcess&identifier=mlr:" + process)))
                .contains("<ProcessDescription", "mlr:" + process);
    }

    @ParameterizedTest
    @ValueSource(strings = {"classify", "train-predict"})
    void givesTheMap(String request) throws Exception {
        assertIsTheMap(server.execute(server.request(request)));
    }

    @Test
    void publishesTheMap() throws Exception {
        assertIsTheMap(
                server.get("/wcs?service=WCS&version=2.0.1&request=GetCoverage&coverageId=" + workspace + "__map"));
    }

    @Test
    void takesInlineInputs() throws Exception {
        String image = Base64.getMimeEncoder().encodeToString(Files.readAllBytes(IMAGE));
        float[] map =
                pixels(tiff(server.execute(server.request("classify-inline").replace("BASE64_IMAGE", image))));
        assertThat(map).hasSameSizeAs(pixels(expected.get("classified"))).containsOnly(1, 2, 3);
    }

    @Test
    void keepsScaleOffsetAndNoData() throws Exception {
        Path scaled = ScaledTiff.write(folder.resolve("scaled.tif"));
        publish("scaled", Files.readAllBytes(scaled));
        assertThat(pixels(tiff(server.execute(server.request("classify").replace("__image", "__scaled")))))
                .isEqualTo(
                        pixels(run("Classify", training("data", read(scaled))).get("classified")));
    }

    @Test
    void runsFourJobsAtOnce() throws Exception {
        List<String> jobs = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            jobs.add(server.submit(server.request("classify-async")));
        }
        for (String job : jobs) {
            String done = server.await(job);
            assertThat(done).contains("ProcessSucceeded", "Settings used");
            assertIsTheMap(server.linked(done, "classified"));
            assertThat(pixels(tiff(server.linked(done, "confidence")))).isEqualTo(pixels(expected.get("confidence")));
            assertThat(names(server.linked(done, "polygons"))).contains("polygons.shp", "polygons.prj");
            assertThat(text(server.linked(done, "accuracy"))).contains("FeatureCollection", "map_name");
            assertThat(text(server.linked(done, "json"))).isEqualTo(expected.get("json"));
            assertThat(text(server.linked(done, "report"))).contains("<html");
            assertThat(text(server.linked(done, "style"))).isEqualTo(expected.get("style"));
        }
    }

    @Test
    void explainsAResultThatWasNotMade() throws Exception {
        String request = server.request("classify-async").replaceFirst(">classified,[a-z,]+<", ">summary<");
        String done = server.await(server.submit(request));
        assertThat(pixels(tiff(server.linked(done, "classified")))).hasSize(1);
        assertThat(names(server.linked(done, "polygons"))).contains("not_made.shp");
        assertThat(text(server.linked(done, "accuracy"))).contains("was not made");
    }

    @Test
    void segments() throws Exception {
        Map<String, Object> inputs = Map.of("data", expected.get("probabilities"), "mu", 4);
        assertThat(pixels(tiff(server.execute(server.request("segment")))))
                .isEqualTo(pixels(run("Segment", inputs).get("classified")));
    }

    @Test
    void suggestsAsGeoJsonOrGml() throws Exception {
        String request = server.request("suggest");
        assertThat(text(server.execute(request))).contains("\"rank\":10,", "p_best");
        assertThat(text(server.execute(request.replace("application/json", "text/xml; subtype=wfs-collection/1.1"))))
                .contains("gml:Point", "rank>10<");
    }

    @Test
    void samplesAndAssesses() throws Exception {
        assertThat(names(server.execute(server.request("sample")))).contains("points.shp", "points.dbf");
        String accuracy = ((String) expected.get("json")).lines().toList().get(1);
        assertThat(text(server.execute(server.request("assess")))).contains("overall_accuracy", accuracy);
    }

    @Test
    void refusesAMalformedNumber() throws Exception {
        assertThat(text(server.execute(with(server.request("classify"), "mu", "1,5"))))
                .contains("ProcessFailed", "The input mu");
    }

    @Test
    void aPublishedMapKeepsItsNames() throws Exception {
        SimpleFeatureCollection lacking = DataUtilities.collection(list(points(7)).stream()
                .filter(point -> !point.getAttribute("class").equals("type 1"))
                .toList());
        server.publish("lacking", geoJson(lacking));
        String direct = (String) run("Assess", Map.of("data", expected.get("classified"), "reference", lacking))
                .get("json");
        assertThat(text(server.execute(server.request("assess").replace(":validation", ":lacking"))))
                .contains(direct.lines().toList().get(1), "No reference pixel is of class type 1");
    }

    @Test
    void aMapFromTheCommandLineKeepsItsNames() throws Exception {
        publish("truth", Files.readAllBytes(Fixtures.TRUTH));
        String sample =
                server.request("sample").replace("__map", "__truth").replace("application/zip", "application/json");
        assertThat(text(server.execute(sample))).contains("\"map_name\":\"built-up\"");
    }

    @Test
    void theNamesOfAMapThatHasNoneAreNotGuessed() throws Exception {
        float[] codes = pixels(expected.get("classified"));
        publish("bare", MadeCoverages.tiff(coverage(1, (x, y, b) -> (int) codes[y * WIDTH + x])));
        String request = server.request("assess").replace("__map", "__bare");
        assertThat(text(server.execute(request))).contains("ProcessFailed", "the input classes");
        String table =
                IntStream.rangeClosed(1, 8).mapToObj(k -> k + ",type " + k).collect(Collectors.joining(";"));
        assertThat(text(server.execute(with(request, "classes", table))))
                .contains(((String) expected.get("json")).lines().toList().get(1));
    }

    @Test
    void pointsAsGeoJsonComeBackToTheirOwnPixels() throws Exception {
        String raw = server.request("sample").replace("application/zip", "application/json");
        String linked = inDocument(raw, "asReference=\"true\"");
        for (byte[] points : List.of(server.execute(raw), server.linked(text(server.execute(linked)), "points"))) {
            List<MatchResult> found = Pattern.compile("\"coordinates\":\\[([^,]+),([^]]+)]")
                    .matcher(text(points))
                    .results()
                    .toList();
            assertThat(found).hasSize(300);
            GridCoverage2D image = read(IMAGE);
            MathTransform toImage =
                    CRS.findMathTransform(DefaultGeographicCRS.WGS84, image.getCoordinateReferenceSystem());
            for (MatchResult point : found) {
                double[] at = {Double.parseDouble(point.group(1)), Double.parseDouble(point.group(2))};
                toImage.transform(at, 0, at, 0, 1);
                image.getGridGeometry().getCRSToGrid2D().transform(at, 0, at, 0, 1);
                assertThat(at).containsExactly(new double[] {Math.rint(at[0]), Math.rint(at[1])}, within(0.001));
            }
        }
    }

    @Test
    void roundedPointsComeWithAWarning() throws Exception {
        assumeTrue(
                text(server.get("/rest/settings.xml")).contains("<numDecimals>4<"),
                "The server rounds to four decimals.");
        String inline = inDocument(server.request("sample").replace("application/zip", "application/json"), "");
        assertThat(server.warnings(inline)).singleElement().asString().contains("rounds the GeoJSON", "asReference");
    }

    private static String inDocument(String raw, String attributes) {
        return raw.replace("<wps:RawDataOutput", "<wps:ResponseDocument><wps:Output " + attributes)
                .replace("</wps:RawDataOutput>", "</wps:Output></wps:ResponseDocument>");
    }

    @Test
    void aRawResponseIsTheResultThatItNames() throws Exception {
        assertThat(text(server.execute(server.request("train").replace(">model<", ">style<"))))
                .contains("ColorMapEntry");
    }

    @Test
    void datesOfAMosaicAreChosenOrElseTheLatestIsNamed() throws Exception {
        byte[] image = MadeCoverages.tiff(coverage(BANDS, MadeCoverages::simulated));
        publishDates(
                "series", image, MadeCoverages.tiff(coverage(BANDS, (x, y, b) -> simulated(x, y, (b + 1) % BANDS))));
        publishDates(
                "clouds",
                MadeCoverages.tiff(coverage(1, (x, y, b) -> x < 20 ? 9 : 4)),
                MadeCoverages.tiff(coverage(1, (x, y, b) -> y < 20 ? 8 : 4)));
        assertThat(server.warnings(server.request("train").replace("__image", "__series")))
                .anySatisfy(warning -> assertThat(warning).contains("gave the latest", "2024-08-01"));

        String dates = server.request("classify-dates");
        assertThat(server.warnings(dates)).noneMatch(warning -> warning.contains("gave the latest"));
        float[] map = pixels(tiff(server.execute(dates)));
        // Where one date is clear, the pixel is mapped from that one.
        assertThat(IntStream.range(0, map.length)
                        .filter(i -> (map[i] == 0) != (i % WIDTH < 20 && i / WIDTH < 20))
                        .count())
                .isZero();
    }

    @Test
    void answersOgcApiWithTheResultThatIsAskedFor() throws Exception {
        assumeTrue(server.has("/ogc/processes/v1/processes"), "The server has the module OGC API Processes.");
        byte[] request = bytes(
                Files.readString(ROOT.resolve("docs/requests/classify.json")).replace("=demo", "=" + workspace));
        assertThat(text(server.send(
                        "POST", "/ogc/processes/v1/processes/mlr:Classify/execution", "application/json", request)))
                .startsWith("<!DOCTYPE html>");
    }

    @Test
    @EnabledIfSystemProperty(named = "geomlr.python", matches = ".+")
    void worksWithOwsLib() throws Exception {
        String script = ROOT.resolve("docs/requests/classify.py").toString();
        List<String> command = List.of(
                System.getProperty("geomlr.python"),
                script,
                server.address(),
                workspace + ":image",
                workspace + ":training");
        assertThat(execute(folder, command)).contains("Settings used");
        assertIsTheMap(Files.readAllBytes(folder.resolve("map.tif")));
    }
}
