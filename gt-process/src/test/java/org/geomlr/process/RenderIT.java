package org.geomlr.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.geomlr.process.Fixtures.IMAGE;
import static org.geomlr.process.Fixtures.pixels;
import static org.geomlr.process.Fixtures.read;
import static org.geomlr.process.Fixtures.run;
import static org.geomlr.process.Fixtures.training;
import static org.geomlr.process.Fixtures.with;
import static org.geomlr.process.MadeCoverages.BANDS;
import static org.geomlr.process.MadeCoverages.coverage;
import static org.geomlr.process.MadeCoverages.simulated;

import java.awt.Rectangle;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.data.Query;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridEnvelope2D;
import org.geotools.coverage.processing.Operations;
import org.geotools.data.util.DefaultProgressListener;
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
        Stream.of("pixels", "tiles", "seconds").forEach(key -> System.clearProperty("geomlr.max.render." + key));
    }

    /** Calls the process as a renderer does, hooks first, with the coverage that it has read for a picture. */
    private static GridCoverage2D render(Object read, Object... more) throws IOException {
        RenderingProcess process = (RenderingProcess) Processors.createProcess(new NameImpl("mlr", "Render"));
        Map<String, Object> inputs = with(Map.of("data", read, "model", model, "spatial", "none"), more);
        GeoTiffReader reader = new GeoTiffReader(IMAGE.toFile());
        try {
            process.invertGridGeometry(inputs, Query.ALL, ((GridCoverage2D) read).getGridGeometry());
            process.customizeReadParams(inputs, reader, null);
            return (GridCoverage2D) process.execute(inputs, null).get("classified");
        } finally {
            reader.dispose();
        }
    }

    private static GridCoverage2D zoomedOut() {
        return (GridCoverage2D) Operations.DEFAULT.scale(read(IMAGE), 0.25, 0.25, 0, 0);
    }

    @Test
    void aZoomedOutPictureIsAPreviewOfItsOwnSize() throws IOException {
        GridCoverage2D drawn = render(zoomedOut());
        assertThat(drawn.getEnvelope2D().boundsEquals2D(map.getEnvelope2D(), 1e-6))
                .isTrue();
        float[] preview = pixels(drawn);
        float[] full = pixels(map);
        assertThat(preview).hasSize(40 * 32);
        assertThat(IntStream.range(0, preview.length)
                        .filter(i -> preview[i] == full[i / 40 * 4 * 160 + i % 40 * 4])
                        .count())
                .isGreaterThan(preview.length / 2);
    }

    @Test
    void aCloseViewReadsTheLayerInItsOwnSystem() throws Exception {
        GridCoverage2D drawn = render(Operations.DEFAULT.resample(read(IMAGE), CRS.decode("EPSG:3857")));
        assertThat(pixels(drawn)).isEqualTo(pixels(map));
        assertThat(drawn.getEnvelope2D().boundsEquals2D(map.getEnvelope2D(), 1e-6))
                .isTrue();
    }

    @Test
    void aMapTileIsReadWithAMargin() throws Exception {
        GridEnvelope2D tile = new GridEnvelope2D(114, 84, 32, 32);
        GridCoverage2D image = read(IMAGE);
        GridCoverage2D drawn =
                render(Operations.DEFAULT.crop(image, image.getGridGeometry().gridToWorld(tile)));
        Rectangle shown = new Rectangle(113, 83, 34, 34);
        assertThat(drawn.getEnvelope2D()
                        .boundsEquals2D(image.getGridGeometry().gridToWorld(new GridEnvelope2D(shown)), 1e-6))
                .isTrue();
        // The smoothing has no last pixel, so tiles promise 99.5 % and not all.
        float[] tiled = pixels(drawn);
        float[] whole =
                map.getRenderedImage().getData().getPixels(shown.x, shown.y, shown.width, shown.height, (float[]) null);
        assertThat(IntStream.range(0, whole.length)
                        .filter(i -> tiled[i] != whole[i])
                        .count())
                .isLessThanOrEqualTo(whole.length / 200);
    }

    @Test
    void otherUnitsAreRefusedUntilTheyAreSettled() {
        Map<String, Object> inputs =
                Map.of("data", coverage(BANDS, (x, y, b) -> 7 * simulated(x, y, b)), "model", model, "spatial", "none");
        assertThatThrownBy(() -> run("Render", inputs))
                .hasMessageContainingAll("the input normalize", "the input ignoreWarnings");
        float[] right = pixels(map);
        float[] matched = pixels(run("Render", with(inputs, "normalize", true)).get("classified"));
        assertThat(IntStream.range(0, right.length)
                        .filter(i -> matched[i] != right[i])
                        .count())
                .isLessThan(right.length / 20);
        assertThat(pixels(run("Render", with(inputs, "ignoreWarnings", true)).get("classified")))
                .isNotEqualTo(right);
    }

    @Test
    void theLimitCountsThePixelsOfThePicture() throws IOException {
        System.setProperty("geomlr.max.render.pixels", "2000");
        assertThatThrownBy(() -> render(read(IMAGE)))
                .hasMessageContainingAll("20,480 pixels", "geomlr.max.render.pixels");
        assertThat(pixels(render(zoomedOut()))).hasSize(40 * 32);
    }

    @Test
    void aMapThatFindsNoTurnInTimeIsRefusedAndTheLateOneIsStopped() throws Exception {
        System.setProperty("geomlr.max.render.tiles", "1");
        System.setProperty("geomlr.max.render.seconds", "1");
        Map<String, Object> inputs = Map.of("data", read(IMAGE), "model", model);
        CompletableFuture<Void> working = new CompletableFuture<>();
        CompletableFuture<Void> released = new CompletableFuture<>();
        DefaultProgressListener stalling = new DefaultProgressListener() {
            @Override
            public boolean isCanceled() {
                working.complete(null);
                released.join();
                return false;
            }
        };
        CompletableFuture<?> first =
                CompletableFuture.runAsync(() -> run("Render", inputs, stalling), job -> new Thread(job).start());
        working.join();
        try {
            assertThatThrownBy(() -> run("Render", inputs)).hasMessageContainingAll("busy", "geomlr.max.render.tiles");
        } finally {
            released.complete(null);
        }
        assertThatThrownBy(first::join).hasMessageContaining("not finished in the 1 s that geomlr.max.render.seconds");
        System.clearProperty("geomlr.max.render.seconds");
        assertThat(pixels(run("Render", inputs).get("classified"))).hasSameSizeAs(pixels(map));
    }
}
