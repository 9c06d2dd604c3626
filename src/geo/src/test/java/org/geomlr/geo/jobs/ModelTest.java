package org.geomlr.geo.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.ArrayImage;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.settings.Learning;
import org.geomlr.engine.settings.Method;
import org.geomlr.engine.settings.Smoothing;
import org.geomlr.geo.Context;
import org.geomlr.geo.Fixtures.Kept;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.model.Anchors;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.raster.ArrayRaster;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ModelTest {
    private static final Landscape SCENE = Landscape.of(110, 100);
    private static final String JSON = Train.run(
                    SCENE.image(), SCENE.labels(3, 1), TrainOptions.DEFAULTS, Context.quiet())
            .toJson();

    private final Context context = Context.quiet();

    private float[] predict(RasterSource image, String json) {
        Kept map = new Kept();
        Predict.run(image, Model.fromJson(json, "model.json"), Smoothing.DEFAULTS, MapOutputs.to(map), context);
        return map.values();
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void trainThenPredictGivesThePixelsOfClassify(Method method) {
        TrainOptions options = TrainOptions.DEFAULTS.withLearning(
                Learning.DEFAULTS.withMethod(method).withUnlabeled(30));
        Kept direct = new Kept();
        MapResult result = Classify.run(SCENE.image(), SCENE.labels(4, 1), options, MapOutputs.to(direct), context);
        assertThat(predict(
                        SCENE.image(),
                        Train.run(SCENE.image(), SCENE.labels(4, 1), options, context)
                                .toJson()))
                .isEqualTo(direct.values());
        String json = result.model().orElseThrow().toJson();
        assertThat(Model.fromJson(json, "model").toJson()).isEqualTo(json);
    }

    @Test
    void otherBandsAreRefusedWithBothCounts() {
        assertThatThrownBy(() -> predict(SCENE.image(Arrays.copyOf(SCENE.bands(), 4)), JSON))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("6 bands", "has 4");
    }

    @Test
    void aModelTrainedWithoutBadBandsMapsTheFullCube() {
        List<float[]> full = new ArrayList<>(List.of(SCENE.bands()));
        full.add(2, new float[full.get(0).length]);
        assertThat(predict(SCENE.image(full.toArray(float[][]::new)), JSON)).isEqualTo(predict(SCENE.image(), JSON));
    }

    @Test
    void pixelsOfAnotherSizeAreNoticed() {
        String json = Train.run(withPixels(1), SCENE.labels(3, 1), TrainOptions.DEFAULTS, Context.quiet())
                .toJson();
        predict(withPixels(1.2), json);
        predict(SCENE.image(), json);
        assertThat(context.notices()).isEmpty();
        predict(withPixels(3), json);
        assertThat(context.notices()).singleElement().asString().contains("are 3 m wide", "on pixels of 1 m");
    }

    private static RasterSource withPixels(double metres) {
        return ArrayRaster.of("image", new Grid(110, 100, 0, metres, 0, 0, 0, metres, Crs.epsg(3857)), SCENE.bands());
    }

    @Test
    void otherUnitsAreNoticedAndTrainingPixelsDoNotHoldThere() {
        float[][] bands = SCENE.bands();
        Arrays.stream(bands).forEach(band -> IntStream.range(0, band.length).forEach(i -> band[i] /= 10_000));
        predict(SCENE.image(bands), JSON);
        assertThat(context.notices()).singleElement().asString().contains("about 10,000 times smaller", "--normalize");
        Anchors anchors = Model.fromJson(JSON, "model").parts().anchors();
        assertThat(anchors.in(ArrayImage.of(110, 100, bands), new Window(0, 0, 110, 100)))
                .isEmpty();
        assertThat(anchors.in(SCENE.scene().image(), new Window(0, 0, 110, 100)))
                .isEqualTo(anchors.samples());
    }

    @Test
    void cutNewerAndForeignModelsAreRefused() {
        assertThatThrownBy(() -> Model.fromJson(JSON.substring(0, JSON.length() / 2), "m.json"))
                .hasMessageContainingAll("m.json", "cut short");
        assertThatThrownBy(() -> Model.fromJson(
                        JSON.replaceFirst("\"format_version\" : \\d+", "\"format_version\" : 9"), "m.json"))
                .hasMessageContaining("version 9");
        assertThatThrownBy(() -> Model.fromJson("{\"type\": \"FeatureCollection\"}", "m.json"))
                .hasMessageContaining("not written by geomlr");
        assertThatThrownBy(() -> Model.fromJson("{\"a\":" + "[".repeat(100_000), "m.json"))
                .isInstanceOf(InputException.class);
    }

    @Property(tries = 150, seed = "1")
    void aDamagedModelGivesAMapOrAClearError(@ForAll long seed) {
        Random random = new Random(seed);
        List<java.util.regex.MatchResult> values = Pattern.compile("(?<= : )(\\[ )?[^,\\n{\\[]+")
                .matcher(JSON)
                .results()
                .toList();
        java.util.regex.MatchResult value = values.get(random.nextInt(values.size()));
        List<String> damage = List.of("-1", "0", "7", "2147483647", "1e999", "null", "\"x\"", "[]", "{}", "1, 2");
        String json = JSON.substring(0, value.start())
                + Objects.requireNonNullElse(value.group(1), "")
                + damage.get(random.nextInt(damage.size()))
                + JSON.substring(value.end());
        try {
            assertThat(predict(SCENE.image(), json)).hasSize(110 * 100);
        } catch (InputException e) {
            assertThat(e).hasMessageContaining("model");
        }
    }
}
