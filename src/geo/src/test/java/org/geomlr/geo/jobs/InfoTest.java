package org.geomlr.geo.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.engine.json.JsonObject;
import org.geomlr.geo.Context;
import org.geomlr.geo.Fixtures;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterView;
import org.geomlr.geo.raster.SampleType;
import org.geomlr.geo.text.Json;
import org.junit.jupiter.api.Test;

class InfoTest {
    @Test
    void gapsBandsAndLabelledPixelsAreCounted() {
        RasterSource image = Fixtures.raster(
                SampleType.INT16, -9, "1 2 -9 -9 / 5 6 7 9", "4 -9 3 -9 / 1 1 1 2", "7 7 7 7 / 7 7 7 7");
        Labels labels = Fixtures.labels(Fixtures.box(0, 0, 4, 1), "forest", "POINT (0.5 1.5)", "water");
        Info info = Info.run(image, null, labels, Context.quiet());
        JsonObject json = Json.read(info.toJson());
        assertThat(Stream.of("width", "height", "pixels", "pixels_with_gaps", "pixels_without_data")
                        .map(json::integer))
                .containsExactly(4, 2, 8, 2, 1);
        assertThat(json.children("bands")).extracting(band -> band.flag("used")).containsExactly(true, true, false);
        assertThat(Stream.of("min", "mean", "max", "missing_share")
                        .map(json.children("bands").get(0)::number))
                .containsExactly(1.0, 5.0, 9.0, 0.25);
        assertThat(Stream.of("features", "pixels", "pixels_with_gaps", "pixels_without_data")
                        .map(json.children("classes").get(0)::integer))
                .containsExactly(1, 3, 2, 1);
        assertThat(info.summary()).contains("4 x 2 pixels", "25.0 % have gaps", "constant", "water");
    }

    @Test
    void aLargeImageIsEstimatedFromFewBlocks() {
        java.util.concurrent.atomic.LongAdder read = new java.util.concurrent.atomic.LongAdder();
        RasterSource image = RasterView.of(Fixtures.raster(SampleType.INT16, -9, "1"))
                .withGrid(Grid.plain(20_000, 20_000))
                .withValues((window, bands) -> {
                    read.add(window.size());
                    float[] plane = new float[window.size()];
                    IntStream.range(0, plane.length).forEach(i -> plane[i] = window.y() < 5000 ? -9 : 1 + i % 7);
                    return new float[][] {plane};
                });
        JsonObject json = Json.read(Info.run(image, null, null, Context.quiet()).toJson());
        assertThat(json.flag("estimated")).isTrue();
        assertThat(json.number("pixels_without_data") / json.number("pixels")).isBetween(0.2, 0.3);
        assertThat(read.sum()).isLessThan(8_000_000);
    }
}
