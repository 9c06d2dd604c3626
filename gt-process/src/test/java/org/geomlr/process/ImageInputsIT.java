package org.geomlr.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.geomlr.process.Fixtures.pixels;
import static org.geomlr.process.Fixtures.run;
import static org.geomlr.process.Fixtures.training;
import static org.geomlr.process.Fixtures.with;
import static org.geomlr.process.MadeCoverages.BANDS;
import static org.geomlr.process.MadeCoverages.HEIGHT;
import static org.geomlr.process.MadeCoverages.WIDTH;
import static org.geomlr.process.MadeCoverages.coverage;
import static org.geomlr.process.MadeCoverages.simulated;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the rasters of a request become one image. */
class ImageInputsIT {
    private static final GridCoverage2D WHOLE = coverage(BANDS, MadeCoverages::simulated);

    private static Object model;
    private static float[] map;

    @BeforeAll
    static void train() {
        model = run("Train", training("method", "mlr", "kernel", "linear", "spatial", "none"))
                .get("model");
        map = pixels(predict().get("classified"));
    }

    private static Map<String, Object> predict(Object... more) {
        return run("Predict", with(Map.of("data", WHOLE, "model", model, "outputs", "classified,summary"), more));
    }

    private static GridCoverage2D part(int left, int width) {
        return coverage(left, width, HEIGHT, 1, BANDS, (x, y, b) -> simulated(left + x, y, b));
    }

    @Test
    void rastersSideBySideAreAMosaic() {
        Map<String, Object> results = predict("data", part(0, 90), "moreData", part(90, 70));
        GridCoverage2D mosaic = (GridCoverage2D) results.get("classified");
        assertThat(pixels(mosaic)).isEqualTo(map);
        assertThat(mosaic.getEnvelope2D().boundsEquals2D(WHOLE.getEnvelope2D(), 1e-6))
                .isTrue();
    }

    @Test
    void aCoarserRasterIsResampledWithANote() {
        GridCoverage2D coarse =
                coverage(0, WIDTH / 2, HEIGHT / 2, 2, 1, (x, y, b) -> simulated(2 * x, 2 * y, BANDS - 1));
        Map<String, Object> results =
                predict("data", coverage(BANDS - 1, MadeCoverages::simulated), "moreData", coarse);
        assertThat(pixels(results.get("classified"))).hasSameSizeAs(map);
        assertThat((String) results.get("summary")).contains("Resampled", "input moreData");
    }

    @Test
    void anAreaGivesThatPartOfTheMap() {
        ReferencedEnvelope box = part(40, 30).getEnvelope2D();
        GridCoverage2D cut = (GridCoverage2D)
                predict("areaBox", box.getMinX() + "," + box.getMinY() + "," + box.getMaxX() + "," + box.getMaxY())
                        .get("classified");
        assertThat(cut.getEnvelope2D().boundsEquals2D(box, 1e-6)).isTrue();
        float[] classes = pixels(cut);
        assertThat(IntStream.range(0, classes.length)
                        .filter(i -> classes[i] != map[i / 30 * WIDTH + 40 + i % 30])
                        .count())
                .isZero();
    }

    /** The mask has 8 on its left half, 4 on the next quarter, and no data on the rest. */
    @ParameterizedTest
    @CsvSource({"cloudMaskOf, 1, 120", "cloudValues, '3,8', 80", "cloudBits, 3, 80", "noCloudMask, true, 0"})
    void cloudsAreLeftOut(String key, String value, int cloudyColumns) {
        GridCoverage2D mask = coverage(0, WIDTH / 2, HEIGHT / 2, 2, 1, (x, y, b) -> x < 40 ? 8 : x < 60 ? 4 : 0);
        float[] classes = pixels(predict("cloudMask", mask, key, value).get("classified"));
        assertThat(IntStream.range(0, map.length)
                        .filter(i -> classes[i] != (i % WIDTH < cloudyColumns ? 0 : map[i]))
                        .count())
                .isZero();
    }

    @Test
    void masksMustPairWithRasters() {
        GridCoverage2D mask = coverage(1, (x, y, b) -> 1);
        assertThatThrownBy(() -> predict("cloudMask", List.of(mask, mask)))
                .hasMessageContainingAll("1 raster and 2 cloud masks", "cloudMaskOf");
    }

    @Test
    void aNoteOnARasterReachesTheSummaryAndNamesTheInput() {
        GridCoverage2D filled = coverage(BANDS, (x, y, b) -> x < 30 ? 65_535 : simulated(x, y, b));
        assertThat((String) predict("data", filled).get("summary")).contains("65535", "the input nodata none");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            areaBox     | /etc/hostname | cannot be /etc/hostname
            areaBox     | 1,2,3         | xmin,ymin,xmax,ymax
            areaBox     | 3,2,1,4       | is empty
            nodata      | 1,2           | or none
            resolution  | 0             | The input resolution
            resolution  | 0.05          | geomlr.max.pixels
            cloudValues | 3             | cloudMask, which is missing
            cloudBits   | 24            | from 0 to 23
            cloudMaskOf | 1             | from 0 to 0
            """)
    void aBadValueIsRefused(String key, String value, String words) {
        assertThatThrownBy(() -> predict(key, value)).hasMessageContaining(words);
    }
}
