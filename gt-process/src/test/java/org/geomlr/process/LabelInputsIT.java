package org.geomlr.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geomlr.process.Fixtures.IMAGE;
import static org.geomlr.process.Fixtures.TRUTH;
import static org.geomlr.process.Fixtures.read;
import static org.geomlr.process.Fixtures.run;
import static org.geomlr.process.Fixtures.with;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.util.Map;
import java.util.function.IntFunction;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.junit.jupiter.api.Test;

/** Label rasters as people have them, given to a process. */
class LabelInputsIT {
    private static final Map<String, Object> QUICK = Map.of("method", "mlr", "kernel", "linear", "bands", "1-3");

    /** Squares of the true classes 1 to 3, on a background that has class 0. */
    private static GridCoverage2D squares(int type, IntFunction<int[]> samples) {
        GridCoverage2D truth = read(TRUTH);
        Raster classes = truth.getRenderedImage().getData();
        BufferedImage picture = new BufferedImage(classes.getWidth(), classes.getHeight(), type);
        for (int y = 0; y < classes.getHeight(); y++) {
            for (int x = 0; x < classes.getWidth(); x++) {
                int code = classes.getSample(x, y, 0);
                picture.getRaster().setPixel(x, y, samples.apply(x % 12 < 2 && y % 12 < 2 && code <= 3 ? code : 0));
            }
        }
        return new GridCoverageFactory().create("labels", picture, truth.getEnvelope());
    }

    private static String summary(GridCoverage2D labels, Object... more) {
        return (String) run("Train", with(with(QUICK, "data", read(IMAGE), "trainingRaster", labels), more))
                .get("summary");
    }

    @Test
    void aBackgroundIsDoubtedUntilItIsDeclaredAndThenZeroIsAClass() {
        GridCoverage2D labels = squares(BufferedImage.TYPE_BYTE_GRAY, code -> new int[] {code == 0 ? 255 : code - 1});
        assertThat(summary(labels)).contains("looks like background", "labelsNodata");
        assertThat(summary(labels, "labelsNodata", "255")).contains("3 classes").doesNotContain("background");
    }

    @Test
    void eachColourIsAClass() {
        GridCoverage2D labels = squares(BufferedImage.TYPE_3BYTE_BGR, code ->
                new int[] {code == 1 ? 255 : 0, code == 2 ? 255 : 0, code == 3 ? 255 : 0});
        assertThat(summary(labels)).contains("3 classes", "#ff0000", "#00ff00", "#0000ff");
    }
}
