package org.geomlr.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geomlr.process.Fixtures.IMAGE;
import static org.geomlr.process.Fixtures.ROOT;
import static org.geomlr.process.Fixtures.read;
import static org.geomlr.process.Fixtures.run;
import static org.geomlr.process.Fixtures.training;
import static org.geomlr.process.GeoServerClient.bytes;
import static org.geomlr.process.GeoServerClient.text;
import static org.geomlr.process.MadeCoverages.BANDS;
import static org.geomlr.process.MadeCoverages.HEIGHT;
import static org.geomlr.process.MadeCoverages.WIDTH;
import static org.geomlr.process.MadeCoverages.coverage;
import static org.geomlr.process.MadeCoverages.simulated;
import static org.geomlr.process.MadeCoverages.tiff;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the WMS of a GeoServer that has the jar draws, with the styles of the manual. It runs only when given one. */
@EnabledIfSystemProperty(named = "geomlr.geoserver", matches = ".+")
class GeoServerMapsIT extends PublishedScene {
    private static final ReferencedEnvelope BOX = read(IMAGE).getEnvelope2D();

    private static String live;
    private static RenderedImage map;

    @BeforeAll
    static void publishTheMapAndItsStyles() throws Exception {
        server.execute(server.request("classify-import"));
        style("map", text(server.execute(server.request("style"))));
        live = text(server.execute(server.request("style").replace(">style<", ">renderStyle<")));
        style("live", live);
        map = image(run("Classify", training("outputs", "classified")));
    }

    private static RenderedImage image(Map<String, Object> results) {
        return ((GridCoverage2D) results.get("classified")).getRenderedImage();
    }

    private static void style(String name, String sld) throws Exception {
        server.send("POST", rest + "/styles?raw=true&name=" + name, "application/vnd.ogc.sld+xml", bytes(sld));
    }

    /** The live style with one more input. */
    private static void styleWith(String name, String key) throws Exception {
        style(
                name,
                live.replaceFirst(
                        "<ogc:Function name=\"parameter\">",
                        "$0<ogc:Literal>" + key + "</ogc:Literal><ogc:Literal>true</ogc:Literal></ogc:Function>$0"));
    }

    private static String query(
            String request, String layer, String style, ReferencedEnvelope box, int width, int height) {
        return "/" + workspace + "/wms?service=WMS&version=1.1.1&format=image/png&srs=EPSG:32632&request=" + request
                + "&layers=" + layer + "&styles=" + workspace + ":" + style + "&bbox=" + box.getMinX() + ","
                + box.getMinY() + ","
                + box.getMaxX() + "," + box.getMaxY() + "&width=" + width + "&height=" + height;
    }

    /** The whole scene, {@code step} of its pixels to one of the picture. */
    private static byte[] draw(String layer, String style, int step, String more) throws Exception {
        return server.get(query("GetMap", layer, style, BOX, WIDTH / step, HEIGHT / step) + more);
    }

    /** The share of a picture of the whole scene that has the colours of a map. */
    private static double agreement(byte[] answer, RenderedImage expected) throws Exception {
        assertThat(text(answer)).doesNotStartWith("<");
        BufferedImage drawn = ImageIO.read(new ByteArrayInputStream(answer));
        Raster classes = expected.getData();
        int width = drawn.getWidth();
        int step = WIDTH / width;
        return IntStream.range(0, width * drawn.getHeight())
                .map(i -> drawn.getRGB(i % width, i / width)
                                == expected.getColorModel()
                                        .getRGB(classes.getSample(i % width * step, i / width * step, 0))
                        ? 1
                        : 0)
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"map, map", "image, live"})
    void drawsTheMapWithALegendAndNamesWhatIsClicked(String layer, String style) throws Exception {
        assertThat(agreement(draw(layer, style, 1, ""), map)).isEqualTo(1);
        String legend = "/wms?request=GetLegendGraphic&version=1.0.0&layer=" + workspace + ":" + layer + "&style="
                + workspace + ":" + style;
        assertThat(text(server.get(legend + "&format=application/json"))).contains("type 1", "type 8");
        assertThat(ImageIO.read(new ByteArrayInputStream(server.get(legend + "&format=image/png")))
                        .getHeight())
                .isGreaterThanOrEqualTo(8 * 20);
        assertThat(text(server.get(query("GetFeatureInfo", layer, style, BOX, WIDTH, HEIGHT)
                        + "&x=47&y=25&query_layers=" + layer)))
                .contains("name = type "
                        + read(Fixtures.TRUTH).getRenderedImage().getData().getSample(47, 25, 0));
    }

    @Test
    void theReleasedStyleDrawsInTheColoursOfTheModel() throws Exception {
        String model = text(server.execute(server.request("train")));
        style(
                "render",
                Files.readString(ROOT.resolve("styles/render.sld"))
                        .replace(">landcover<", "><![CDATA[" + model + "]]><"));
        RenderedImage unsmoothed = image(run("Render", Map.of("data", read(IMAGE), "model", model, "spatial", "none")));
        assertThat(agreement(draw("image", "render", 1, ""), unsmoothed)).isEqualTo(1);
    }

    @Test
    void previewsWhenZoomedOut() throws Exception {
        assertThat(agreement(draw("image", "live", 4, ""), map)).isBetween(0.6, 0.999);
    }

    @Test
    void otherUnitsAreRefusedUntilTheyAreSettled() throws Exception {
        publish("units", tiff(coverage(BANDS, (x, y, b) -> simulated(x, y, b) * 7)));
        assertThat(text(draw("units", "live", 1, "")))
                .contains("ServiceException", "the input normalize", "ignoreWarnings");
        styleWith("matched", "normalize");
        assertThat(agreement(draw("units", "matched", 1, ""), map)).isGreaterThan(0.95);
        styleWith("careless", "ignoreWarnings");
        assertThat(agreement(draw("units", "careless", 1, ""), map)).isLessThan(0.7);
    }

    @Test
    void drawsEachNewDate() throws Exception {
        byte[] plain = tiff(coverage(BANDS, MadeCoverages::simulated));
        byte[] mirrored = tiff(coverage(BANDS, (x, y, b) -> simulated(WIDTH - 1 - x, y, b)));
        publishDates("series", plain, mirrored);
        assertThat(agreement(draw("series", "live", 1, "&time=2024-05-01"), map))
                .isEqualTo(1);
        assertThat(agreement(draw("series", "live", 1, ""), map)).isLessThan(0.7);
        addDate("series", "20241001", plain);
        assertThat(agreement(draw("series", "live", 1, ""), map)).isEqualTo(1);
        assertThat(agreement(draw("series", "live", 4, ""), map)).isGreaterThan(0.6);
    }

    /** The limit is the workspace's own, so the rest of the server keeps its settings. */
    @Test
    void keepsToTheTimeLimitOfTheWms() throws Exception {
        GridCoverage2D large = coverage(0, 3000, 3000, 1, BANDS, MadeCoverages::simulated);
        publish("large", tiff(large));
        String settings = "/rest/services/wms/workspaces/" + workspace + "/settings";
        server.send(
                "PUT",
                settings,
                "text/xml",
                bytes("<wms><name>WMS</name><enabled>true</enabled><maxRenderingTime>1</maxRenderingTime></wms>"));
        try {
            assertThat(text(server.get(query("GetMap", "large", "live", large.getEnvelope2D(), 3000, 3000))))
                    .contains("not finished in the 1 s that the maximum rendering time");
        } finally {
            server.send("DELETE", settings, "text/plain", new byte[0]);
        }
    }
}
