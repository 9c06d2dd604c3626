package org.geomlr.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geomlr.process.Fixtures.IMAGE;
import static org.geomlr.process.Fixtures.ROOT;
import static org.geomlr.process.Fixtures.execute;
import static org.geomlr.process.Fixtures.geoJson;
import static org.geomlr.process.Fixtures.pixels;
import static org.geomlr.process.Fixtures.points;
import static org.geomlr.process.Fixtures.read;
import static org.geomlr.process.Fixtures.run;
import static org.geomlr.process.Fixtures.training;
import static org.geomlr.process.GeoServerClient.bytes;
import static org.geomlr.process.GeoServerClient.text;
import static org.geomlr.process.GeoServerClient.with;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.util.CoverageUtilities;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.junit.jupiter.api.AfterAll;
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
class GeoServerIT {
    private static final String WORKSPACE = "geomlr" + Long.toHexString(System.currentTimeMillis());
    private static final String REST = "/rest/workspaces/" + WORKSPACE;

    @TempDir
    static Path folder;

    private static GeoServerClient server;
    private static Map<String, Object> expected;

    @BeforeAll
    static void publishTheScene() throws Exception {
        String login = System.getProperty("geomlr.geoserver.login");
        assertThat(login).as("-Dgeomlr.geoserver.login=USER:PASSWORD").isNotNull();
        server = new GeoServerClient(System.getProperty("geomlr.geoserver"), login, WORKSPACE);
        server.send(
                "POST", "/rest/workspaces", "text/xml", bytes("<workspace><name>" + WORKSPACE + "</name></workspace>"));
        publish("image", Files.readAllBytes(IMAGE));
        server.send("POST", REST + "/datastores", "text/xml", bytes("""
                <dataStore><name>layers</name><type>Directory of spatial files (shapefiles)</type>
                <connectionParameters><entry key="url">file:data/%s</entry></connectionParameters></dataStore>
                """.formatted(WORKSPACE)));
        server.publish("training", geoJson(points(3)));
        server.publish("validation", geoJson(points(7)));
        assertThat(text(server.execute(server.request("classify-import")))).isEqualTo(WORKSPACE + ":map");
        expected = run("Classify", training("validation", points(7)));
    }

    @AfterAll
    static void removeTheWorkspace() throws Exception {
        if (server != null) {
            server.send("DELETE", REST + "?recurse=true", "text/plain", new byte[0]);
            server.send("DELETE", "/rest/resource/data/" + WORKSPACE, "text/plain", new byte[0]);
        }
    }

    private static void publish(String name, byte[] tiff) throws Exception {
        server.send("PUT", REST + "/coveragestores/" + name + "/file.geotiff?coverageName=" + name, "image/tiff", tiff);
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
    @ValueSource(strings = {"Classify", "Train", "Predict", "Suggest", "Segment", "Sample", "Assess", "Render"})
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
                server.get("/wcs?service=WCS&version=2.0.1&request=GetCoverage&coverageId=" + WORKSPACE + "__map"));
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
    void rendersInTheColoursOfTheModel() throws Exception {
        String model = text(server.execute(server.request("train")));
        String style = Files.readString(ROOT.resolve("styles/render.sld"))
                .replace(">landcover<", "><![CDATA[" + model + "]]><");
        server.send("POST", REST + "/styles?name=render&raw=true", "application/vnd.ogc.sld+xml", bytes(style));
        RenderedImage map = ((GridCoverage2D)
                        run("Render", Map.of("data", read(IMAGE), "model", model, "spatial", "none"))
                                .get("classified"))
                .getRenderedImage();
        Raster classes = map.getData();
        for (int step : new int[] {1, 4}) {
            BufferedImage drawn = draw("image", WORKSPACE + ":render", step);
            for (int y = 0; y < drawn.getHeight(); y++) {
                for (int x = 0; x < drawn.getWidth(); x++) {
                    int code = classes.getSample(x * step + step / 2, y * step + step / 2, 0);
                    assertThat(drawn.getRGB(x, y)).isEqualTo(map.getColorModel().getRGB(code));
                }
            }
        }
    }

    /** Draws the whole scene, {@code step} of its pixels to one of the picture. */
    private static BufferedImage draw(String layer, String style, int step) throws Exception {
        GridCoverage2D image = read(IMAGE);
        ReferencedEnvelope box = image.getEnvelope2D();
        byte[] answer = server.get("/wms?service=WMS&version=1.1.1&request=GetMap&format=image/png&srs=EPSG:32632"
                + "&layers=" + WORKSPACE + ":" + layer + "&styles=" + style
                + "&bbox=" + box.getMinX() + "," + box.getMinY() + "," + box.getMaxX() + "," + box.getMaxY()
                + "&width=" + image.getRenderedImage().getWidth() / step + "&height="
                + image.getRenderedImage().getHeight() / step);
        assertThat(text(answer)).doesNotStartWith("<");
        return ImageIO.read(new ByteArrayInputStream(answer));
    }

    @Test
    @EnabledIfSystemProperty(named = "geomlr.python", matches = ".+")
    void worksWithOwsLib() throws Exception {
        String script = ROOT.resolve("docs/requests/classify.py").toString();
        List<String> command = List.of(
                System.getProperty("geomlr.python"),
                script,
                server.address(),
                WORKSPACE + ":image",
                WORKSPACE + ":training");
        assertThat(execute(folder, command)).contains("Settings used");
        assertIsTheMap(Files.readAllBytes(folder.resolve("map.tif")));
    }
}
