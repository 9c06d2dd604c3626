package org.geomlr.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.geomlr.process.Fixtures.IMAGE;
import static org.geomlr.process.Fixtures.pixels;
import static org.geomlr.process.Fixtures.read;
import static org.geomlr.process.Fixtures.run;
import static org.geomlr.process.Fixtures.training;

import java.awt.Rectangle;
import java.awt.image.Raster;
import java.io.IOException;
import java.util.Map;
import java.util.stream.IntStream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridEnvelope2D;
import org.geotools.coverage.processing.Operations;
import org.geotools.feature.NameImpl;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.process.Processors;
import org.geotools.process.RenderingProcess;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What {@code mlr:Render} makes of the resampled pixels that a renderer gives it. */
class RenderIT {
    private static Object model;
    private static GridCoverage2D map;

    @BeforeAll
    static void classify() {
        model = run("Train", training()).get("model");
        map = (GridCoverage2D) run("Predict", Map.of("data", read(IMAGE), "model", model, "spatial", "none"))
                .get("classified");
    }

    @AfterEach
    void forgetTheLimit() {
        System.clearProperty("geomlr.max.render.pixels");
    }

    /** Calls the process as a renderer does: the hook first. */
    private static GridCoverage2D render(Object resampled, Object saved) throws IOException {
        RenderingProcess process = (RenderingProcess) Processors.createProcess(new NameImpl("mlr", "Render"));
        GeoTiffReader reader = new GeoTiffReader(IMAGE.toFile());
        try {
            process.customizeReadParams(Map.of("model", saved), reader, null);
            return (GridCoverage2D) process.execute(Map.of("data", resampled, "model", saved, "spatial", "none"), null)
                    .get("classified");
        } finally {
            reader.dispose();
        }
    }

    private static GridCoverage2D zoomedOut() {
        return (GridCoverage2D) Operations.DEFAULT.scale(read(IMAGE), 0.25, 0.25, 0, 0);
    }

    @Test
    void theDefaultMethodReadsTheLayerAtItsOwnScale() throws IOException {
        assertThat(pixels(render(zoomedOut(), model))).isEqualTo(pixels(map));
    }

    @Test
    void theDefaultMethodReadsTheLayerInItsOwnSystem() throws Exception {
        GridCoverage2D drawn = render(Operations.DEFAULT.resample(read(IMAGE), CRS.decode("EPSG:3857")), model);
        assertThat(pixels(drawn)).isEqualTo(pixels(map));
        assertThat(drawn.getEnvelope2D().boundsEquals2D(map.getEnvelope2D(), 1e-6))
                .isTrue();
    }

    @Test
    void aMapTileIsReadWithAMargin() throws Exception {
        GridEnvelope2D tile = new GridEnvelope2D(64, 48, 32, 32);
        GridCoverage2D image = read(IMAGE);
        GridCoverage2D drawn =
                render(Operations.DEFAULT.crop(image, image.getGridGeometry().gridToWorld(tile)), model);
        Raster classes = drawn.getRenderedImage().getData();
        assertThat(classes.getWidth()).isBetween(112, 114);
        // The smoothing has no last pixel, so tiles promise 99.5 % and not all.
        int[] tiled = part(classes, tile);
        int[] whole = part(map.getRenderedImage().getData(), tile);
        assertThat(IntStream.range(0, whole.length)
                        .filter(i -> tiled[i] != whole[i])
                        .count())
                .isLessThanOrEqualTo(whole.length / 200);
    }

    private static int[] part(Raster raster, Rectangle area) {
        return raster.getPixels(area.x, area.y, area.width, area.height, (int[]) null);
    }

    @Test
    void onlyTheDefaultMethodIsRefusedWhenZoomedOutTooFar() throws IOException {
        System.setProperty("geomlr.max.render.pixels", "2000");
        assertThatThrownBy(() -> render(zoomedOut(), model)).hasMessageContainingAll("20,480 pixels", "Zoom in");
        Object spectral = run("Train", training("method", "mlr")).get("model");
        assertThat(pixels(render(zoomedOut(), spectral))).hasSize(40 * 32);
    }
}
