package org.geomlr.geo.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.geomlr.geo.Fixtures.box;
import static org.geomlr.geo.Fixtures.labels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.learn.Sample;
import org.geomlr.engine.learn.TrainingSet;
import org.geomlr.geo.Context;
import org.geomlr.geo.Fixtures;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.raster.ArrayRaster;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.SampleType;
import org.geomlr.geo.rasterize.LabelGrid;
import org.geomlr.geo.scene.Scene;
import org.geomlr.geo.vector.Feature;
import org.junit.jupiter.api.Test;

class TrainingPixelsTest {
    private final Context context = Context.quiet();

    private TrainingPixels draw(Labels labels, RasterSource image, int budget) {
        return TrainingPixels.draw(
                new LabelGrid(labels, image.grid(), context),
                "labels",
                new Scene(image, new int[] {0}),
                budget,
                1,
                context);
    }

    private static RasterSource blank(int width, int height) {
        return ArrayRaster.of("image", Grid.plain(width, height), new float[width * height]);
    }

    @Test
    void aHugePolygonGetsNoMorePixelsThanItsSmallNeighbours() {
        Labels labels = labels(
                box(0, 0, 1100, 50), "a", box(0, 50, 10, 60), "a", box(20, 50, 30, 60), "a", box(40, 50, 41, 51), "b");
        TrainingPixels pixels = draw(labels, blank(1100, 60), 31);
        assertThat(pixels.labelled()).containsExactly(55_200, 1);
        assertThat(pixels.set().samples().stream()
                        .collect(Collectors.groupingBy(Sample::group, Collectors.counting()))
                        .values())
                .containsExactlyInAnyOrder(10L, 10L, 10L, 1L);
    }

    @Property(tries = 20, seed = "1")
    void theOrderOfTheFeaturesDoesNotMatter(@ForAll long seed) {
        Random random = new Random(seed);
        List<Feature> features = new ArrayList<>();
        for (int i = 0; i < 30; i++) {
            double x = random.nextDouble(600);
            double y = random.nextDouble(20);
            features.add(Feature.of(
                    i, Fixtures.wkt(box(x, y, x + random.nextDouble(60), y + random.nextDouble(9))), "class " + i % 3));
        }
        TrainingSet first = draw(Labels.of(Fixtures.layer(List.copyOf(features)), "class"), blank(640, 30), 40)
                .set();
        Collections.shuffle(features, random);
        assertThat(draw(Labels.of(Fixtures.layer(features), "class"), blank(640, 30), 40)
                        .set())
                .isEqualTo(first);
    }

    @Property(tries = 30, seed = "1")
    void pruningOnTheWayChangesNothing(@ForAll long seed) {
        Random random = new Random(seed);
        EvenSample small = new EvenSample(12);
        EvenSample roomy = new EvenSample(10_000);
        for (int patch = 0; patch < 40; patch++) {
            long group = random.nextInt(5);
            List<EvenSample.Candidate> pixels = random.longs(random.nextInt(1, 20))
                    .sorted()
                    .mapToObj(lot -> new EvenSample.Candidate(new Pixel(0, 0), group, lot))
                    .toList();
            small.offer(pixels);
            roomy.offer(pixels);
        }
        assertThat(small.take(12)).isEqualTo(roomy.take(12));
    }

    @Test
    void connectedPatchesOfARasterAreGroups() {
        Labels labels = Labels.of(Fixtures.raster(SampleType.UINT8, 0, "1 0 0 1 / 0 1 2 0"));
        assertThat(draw(labels, blank(4, 2), 99).set().samples())
                .extracting(Sample::group)
                .containsExactly(0, 1, 0, 2);
    }

    @Test
    void aClassOverNoDataIsAWarningAndKeepsTheOthersCodes() {
        RasterSource image = Fixtures.raster(SampleType.INT16, -9, "1 -9 -9 4");
        TrainingPixels pixels =
                draw(labels(box(0, 0, 1, 1), "a", box(1, 0, 3, 1), "b", box(3, 0, 4, 1), "c"), image, 99);
        assertThat(Fixtures.describe(pixels.legend())).isEqualTo("1 a, 3 c");
        assertThat(context.notices())
                .containsExactly(
                        "Left out 2 labelled pixels where the image has no data.",
                        "The class b has no valid pixel on the image, so it is not in the map.");
    }

    @Test
    void oneClassIsAnError() {
        assertThatThrownBy(() -> draw(labels(box(0, 0, 1, 1), "a"), blank(2, 1), 9))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("only the class a");
    }
}
