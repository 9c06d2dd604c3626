package org.geomlr.geo.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.message.Notice;
import org.geomlr.geo.Context;
import org.geomlr.geo.Fixtures.Kept;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.raster.ArrayRaster;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterView;
import org.geomlr.geo.raster.SampleType;
import org.junit.jupiter.api.Test;

class OtherImageTest {
    private static final Landscape SCENE = Landscape.of(110, 100);
    private static final List<String> NAMES = List.of("B02", "B03", "B04", "B8A", "B11", "B12");
    private static final double[] NANOMETRES = {492, 560, 665, 865, 1614, 2202};
    private static final int[] ORDER = {0, 1, 2, 3, 4, 5};
    private static final Model MODEL = Model.fromJson(
            Train.run(
                            image(ORDER, b -> band(NAMES.get(b), NANOMETRES[b])),
                            SCENE.labels(3, 1),
                            TrainOptions.DEFAULTS,
                            Context.quiet())
                    .toJson(),
            "model");
    private static final float[] USUAL = predict(SCENE.image(), PredictOptions.DEFAULTS, Context.quiet());

    private final Context context = Context.quiet();

    private static Band band(String name, double wavelength) {
        return new Band(name, SampleType.FLOAT32, Double.NaN, 1, 0, wavelength, false);
    }

    private static RasterSource image(int[] order, IntFunction<Band> describe) {
        float[][] bands = SCENE.bands();
        return new ArrayRaster(
                "image",
                SCENE.image().grid(),
                Arrays.stream(order).mapToObj(describe).toList(),
                Legend.EMPTY,
                Arrays.stream(order).mapToObj(b -> bands[b % 6]).toArray(float[][]::new));
    }

    private static RasterSource changed(double gain, double shift) {
        return image(ORDER, b -> band("", Double.NaN).withScale(gain, shift));
    }

    private static float[] predict(RasterSource image, PredictOptions options, Context context) {
        Kept map = new Kept();
        Predict.run(image, MODEL, options, MapOutputs.to(map), context);
        return map.values();
    }

    private int[] match(RasterSource image) {
        return MODEL.parts().match(image, false, context).bands();
    }

    @Property(tries = 20, seed = "1")
    void bandsInAnyOrderAreFoundByNameOrWavelength(@ForAll long seed) {
        Random random = new Random(seed);
        List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5, 6).subList(0, 6 + random.nextInt(2)));
        Collections.shuffle(order, random);
        List<IntFunction<Band>> styles = List.of(
                b -> band(b > 5 ? "B08" : NAMES.get(b), Double.NaN),
                b -> band(b > 5 ? "dem" : "T33_20240101_" + NAMES.get(b).replace("B0", "b") + "_20m", Double.NaN),
                b -> band("", b > 5 ? 833 : NANOMETRES[b] + 4),
                b -> band("B" + (b + 2), b > 5 ? 440 : NANOMETRES[b]));
        assertThat(match(image(order.stream().mapToInt(Integer::intValue).toArray(), styles.get(random.nextInt(4)))))
                .isEqualTo(Arrays.stream(ORDER).map(order::indexOf).toArray());
        assertThat(context.told()).allMatch(notice -> notice.level() == Notice.Level.NOTE);
    }

    @Test
    void swappedBandsWithNamesGiveTheUsualMapAndWithoutThemAWarning() {
        int[] swapped = {3, 1, 2, 0, 4, 5};
        assertThat(predict(image(swapped, b -> band(NAMES.get(b), Double.NaN)), PredictOptions.DEFAULTS, context))
                .isEqualTo(USUAL);
        assertThat(context.notices()).singleElement().asString().contains("by their names", "4,2-3,1,5-6");
        match(image(swapped, b -> band("", Double.NaN)));
        assertThat(context.notices().get(1))
                .contains("is unlike the training image", "band 1 is near", "band 4 is near");
    }

    @Test
    void namesThatOnlyNumberTheBandsSayNothing() {
        assertThat(match(image(ORDER, b -> band("b" + (b + 1), Double.NaN)))).isEqualTo(ORDER);
        assertThat(context.notices()).isEmpty();
    }

    @Test
    void anotherBandInPlaceOfOneIsWarnedOfAndAMissingOneNamed() {
        assertThat(match(image(new int[] {0, 1, 2, 4, 5, 3}, b -> band(b == 3 ? "B08" : NAMES.get(b), Double.NaN))))
                .containsExactly(0, 1, 2, 5, 3, 4);
        assertThat(context.notices()).anyMatch(notice -> notice.contains("B8 for B8A"));
        assertThatThrownBy(() -> match(image(new int[] {0, 1, 2, 4, 5}, b -> band(NAMES.get(b), Double.NaN))))
                .hasMessageContaining("without B8A");
    }

    @Test
    void anOffsetIsWarnedOfAndNormalizeUndoesIt() {
        match(changed(1, 1000));
        assertThat(context.told())
                .singleElement()
                .matches(notice -> notice.level() == Notice.Level.WARNING)
                .asString()
                .contains("each band is higher by about 1,000", "--normalize");
        Context again = Context.quiet();
        float[] map = predict(changed(0.5, 1000), PredictOptions.DEFAULTS.withNormalize(true), again);
        assertThat(IntStream.range(0, map.length)
                        .filter(i -> map[i] != USUAL[i])
                        .count())
                .isLessThan(10);
        assertThat(again.told()).singleElement().matches(notice -> notice.level() == Notice.Level.NOTE);
    }

    @Property(tries = 40, seed = "2")
    void aPartOfTheTrainingImageIsNotUnlikeIt(@ForAll long seed) {
        Random random = new Random(seed);
        Window part =
                new Window(random.nextInt(100), random.nextInt(90), 8 + random.nextInt(40), 8 + random.nextInt(40));
        match(RasterView.crop(SCENE.image(), part.intersect(SCENE.image().grid().bounds())));
        assertThat(context.notices()).isEmpty();
    }
}
