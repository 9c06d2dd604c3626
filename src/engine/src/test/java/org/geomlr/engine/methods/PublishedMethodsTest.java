package org.geomlr.engine.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.ArrayImage;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.json.JsonObject;
import org.geomlr.engine.learn.Classifier;
import org.geomlr.engine.learn.Fit;
import org.geomlr.engine.learn.Sample;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.learn.TrainingSet;
import org.geomlr.engine.settings.Criterion;
import org.geomlr.engine.settings.Inference;
import org.geomlr.engine.settings.Kernel;
import org.geomlr.engine.settings.Learning;
import org.geomlr.engine.settings.Method;
import org.geomlr.engine.simulate.SceneSimulator;
import org.geomlr.engine.simulate.SyntheticScene;
import org.geomlr.engine.spatial.SpatialPrior;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PublishedMethodsTest {
    private static final SyntheticScene SCENE = SceneSimulator.landscape(160, 120, 1);
    private static final TrainingSet LABELS = SCENE.draw(5, 1);

    static Stream<Learning> methods() {
        return Stream.of(Method.values())
                .filter(method -> method != Method.AUTO)
                .map(method -> Learning.DEFAULTS.withMethod(method).withUnlabeled(40));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void mapsASimulatedLandscape(Learning settings) {
        Fit fit = fit(SCENE.image(), settings, LABELS);

        assertThat(accuracy(SCENE, fit, Inference.MAP)).isGreaterThan(0.75);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void learnsFromOneBandAndOnePixelAClass(Learning settings) {
        Image image = ArrayImage.of(6, 1, new float[] {10, 11, 50, 52, 90, 91});

        assertThat(map(image, fit(image, settings, everyOtherPixel(3)), Inference.NONE))
                .containsExactly(0, 0, 1, 1, 2, 2);
    }

    @Test
    void tellsGreysApartThatHaveOneShape() {
        Image image = ArrayImage.of(
                4, 1, new float[] {60, 61, 200, 196}, new float[] {61, 60, 198, 199}, new float[] {59, 62, 204, 195});
        Fit fit = fit(image, Learning.DEFAULTS.withMethod(Method.MLR), everyOtherPixel(2));

        assertThat(map(image, fit, Inference.NONE)).containsExactly(0, 0, 1, 1);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void givesTheSameBitsWithMoreThreadsAfterSavingAndInAnyWindow(Learning settings) {
        Classifier serial = fit(SCENE.image(), settings, LABELS).classifier();
        Classifier parallel = Methods.learner(SCENE.image(), settings)
                .fit(LABELS, new Workers(3, (task, fraction) -> {}))
                .classifier();
        Window part = new Window(5, 7, 31, 13);

        Tile restored = Methods.restore(throughText(parallel.state())).probabilities(SCENE.image(), part);

        Tile whole = serial.probabilities(SCENE.image(), SCENE.image().bounds());
        assertThat(restored.planes()).isDeepEqualTo(whole.crop(part).planes());
    }

    @ParameterizedTest
    @MethodSource("methods")
    void refusesAModelWithAnyValueMissingOrCutShort(Learning settings) {
        List<State> damaged =
                damaged(fit(SCENE.image(), settings, LABELS).classifier().state());

        assertThat(damaged).hasSizeGreaterThan(15);
        damaged.forEach(
                state -> assertThatThrownBy(() -> Methods.restore(state)).isInstanceOf(InputException.class));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void canBeCancelled(Learning settings) {
        Workers cancelled = new Workers(1, (task, fraction) -> {
            throw new CancellationException();
        });

        assertThatThrownBy(() -> Methods.learner(SCENE.image(), settings).fit(LABELS, cancelled))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void theSpatialPriorLiftsThePapersSimulatedSceneAboveNinetyPercent() {
        Learning linear = Learning.DEFAULTS
                .withMethod(Method.MLR)
                .withKernel(Kernel.LINEAR)
                .withLambda(3.0);
        double byPixel = 0;
        double segmented = 0;
        for (int seed = 1; seed <= 5; seed++) {
            SyntheticScene scene = SceneSimulator.paper(seed);
            Fit fit = fit(scene.image(), linear, scene.draw(50, seed));
            byPixel += accuracy(scene, fit, Inference.NONE) / 5;
            segmented += accuracy(scene, fit, Inference.MAP) / 5;
        }
        assertThat(byPixel).isBetween(0.62, 0.70);
        assertThat(segmented).isGreaterThan(0.90);
    }

    @Test
    void aLambdaThatLeavesNoWeightIsRefused() {
        Learning settings = Learning.DEFAULTS.withMethod(Method.MLR).withLambda(1e5);

        assertThatThrownBy(() -> fit(SCENE.image(), settings, LABELS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Lower lambda");
    }

    @Test
    void theSupportVectorMachineHasNoMutualInformation() {
        Learning settings = Learning.DEFAULTS.withMethod(Method.SVM_SELF).withCriterion(Criterion.MI);

        assertThatThrownBy(() -> fit(SCENE.image(), settings, LABELS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("mi needs logistic regression");
    }

    @Test
    void settingsThatAMethodIgnoresAreReported() {
        Learning settings =
                Learning.DEFAULTS.withMethod(Method.SVM).withLambda(1.0).withUnlabeled(9);

        assertThat(fit(SCENE.image(), settings, LABELS).findings())
                .contains("The method svm ignored: unlabeled, lambda.");
    }

    private static TrainingSet everyOtherPixel(int classes) {
        return new TrainingSet(
                classes,
                IntStream.range(0, classes)
                        .mapToObj(k -> new Sample(new Pixel(2 * k, 0), k, k))
                        .toList());
    }

    private static Fit fit(Image image, Learning settings, TrainingSet training) {
        return Methods.learner(image, settings).fit(training, Workers.SERIAL);
    }

    private static short[] map(Image image, Fit fit, Inference inference) {
        Tile probabilities = fit.classifier().probabilities(image, image.bounds());
        return new SpatialPrior(inference, fit.mu(), 4)
                .segment(probabilities, List.of())
                .labels();
    }

    private static double accuracy(SyntheticScene scene, Fit fit, Inference inference) {
        return scene.accuracy(map(scene.image(), fit, inference));
    }

    /** As after JSON: each float is printed in decimals and read as a double. */
    private static JsonObject throughText(JsonObject state) {
        Map<String, Object> values = new LinkedHashMap<>(state.values());
        values.replaceAll((key, value) -> {
            if (value instanceof float[] floats) {
                return IntStream.range(0, floats.length)
                        .mapToDouble(i -> Double.parseDouble(Float.toString(floats[i])))
                        .toArray();
            }
            if (value instanceof List<?> children) {
                return children.stream()
                        .map(child -> throughText((JsonObject) child))
                        .toList();
            }
            return value instanceof JsonObject child ? throughText(child) : value;
        });
        return new JsonObject(values);
    }

    private static List<JsonObject> damaged(JsonObject state) {
        List<JsonObject> variants = new ArrayList<>();
        state.values().forEach((key, value) -> {
            Map<String, Object> fewer = new LinkedHashMap<>(state.values());
            fewer.remove(key);
            variants.add(new JsonObject(fewer));
            if (value instanceof float[] floats) {
                variants.add(state.with(key, new float[floats.length - 1]));
            } else if (value instanceof JsonObject child) {
                damaged(child).forEach(variant -> variants.add(state.with(key, variant)));
            }
        });
        return variants;
    }

    private static State throughText(State state) {
        return new State(throughText(state.json()));
    }

    private static List<State> damaged(State state) {
        return damaged(state.json()).stream().map(State::new).toList();
    }
}
