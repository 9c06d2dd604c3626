package org.geomlr.engine.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geomlr.engine.Progress;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.ArrayImage;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.kernel.TermSelection;
import org.geomlr.engine.learn.Classifier;
import org.geomlr.engine.learn.Fit;
import org.geomlr.engine.learn.TrainingSet;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.math.Rows;
import org.geomlr.engine.methods.Methods;
import org.geomlr.engine.settings.Inference;
import org.geomlr.engine.settings.Learning;
import org.geomlr.engine.settings.Method;
import org.geomlr.engine.simulate.SceneSimulator;
import org.geomlr.engine.simulate.SyntheticScene;
import org.geomlr.engine.spatial.SpatialPrior;
import org.geomlr.engine.spatial.TileMapper;
import org.junit.jupiter.api.Test;

class AutoLearnerTest {
    private static final SyntheticScene SCENE = SceneSimulator.landscape(130, 110, 3);

    private static Fit fit(Image image, TrainingSet training) {
        return new AutoLearner(image, 1).fit(training, Workers.SERIAL);
    }

    private static short[] map(Fit fit, Image image, Window window) {
        return new TileMapper(fit.classifier(), SpatialPrior.of(fit.mu()), List.of())
                .map(image, window, Workers.SERIAL)
                .labels();
    }

    private static short[] classify(Image image, TrainingSet training) {
        return map(fit(image, training), image, image.bounds());
    }

    private static short[] byPixel(SyntheticScene scene, TrainingSet training) {
        Classifier mlr = Methods.learner(scene.image(), Learning.DEFAULTS.withMethod(Method.MLR))
                .fit(training, Workers.SERIAL)
                .classifier();
        return new TileMapper(mlr, new SpatialPrior(Inference.NONE, 0, 4), List.of())
                .map(scene.image(), scene.image().bounds(), Workers.SERIAL)
                .labels();
    }

    private static double agreement(short[] a, short[] b) {
        return IntStream.range(0, a.length).filter(i -> a[i] == b[i]).count() / (double) a.length;
    }

    @Test
    void beatsClassifyingEachPixelAlone() {
        TrainingSet training = SCENE.draw(5, 1);
        assertThat(SCENE.accuracy(classify(SCENE.image(), training)))
                .isGreaterThan(0.85)
                .isGreaterThan(SCENE.accuracy(byPixel(SCENE, training)));
    }

    @Test
    void onePixelAClassIsEnough() {
        Fit fit = fit(SCENE.image(), SCENE.draw(1, 1));
        assertThat(SCENE.accuracy(map(fit, SCENE.image(), SCENE.image().bounds())))
                .isGreaterThan(0.6);
        assertThat(fit.heldOut()).containsOnly(-1);
    }

    @Test
    void theUnitsOfTheImageDoNotMatter() {
        float[][] reflectance = FloatMatrices.copy(SCENE.image().pixels().planes());
        Arrays.stream(reflectance).forEach(band -> Rows.affine(band, 1e-4f, 0, band, band.length));
        TrainingSet training = SCENE.draw(5, 1);
        assertThat(agreement(
                        classify(ArrayImage.of(130, 110, reflectance), training), classify(SCENE.image(), training)))
                .isGreaterThan(0.999);
    }

    /** Over several scenes, since one draw of ten labels moves either method's recall by more than the limit. */
    @Test
    void roadsAndStreamsSurvive() {
        int scenes = 4;
        double roadsLost = 0;
        double streamsLost = 0;
        for (int seed = 1; seed <= scenes; seed++) {
            SyntheticScene scene = SceneSimulator.landscapeWithLines(240, 200, seed);
            TrainingSet training = scene.draw(10, 1);
            short[] ours = classify(scene.image(), training);
            short[] unsmoothed = byPixel(scene, training);
            roadsLost += recall(scene, unsmoothed, "road") - recall(scene, ours, "road");
            streamsLost += recall(scene, unsmoothed, "stream") - recall(scene, ours, "stream");
        }
        assertThat(roadsLost / scenes).isLessThan(0.05);
        assertThat(streamsLost / scenes).isLessThan(0.05);
    }

    private static double recall(SyntheticScene scene, short[] map, String name) {
        int label = scene.classNames().indexOf(name);
        return IntStream.range(0, map.length)
                .filter(i -> scene.labels()[i] == label)
                .mapToDouble(i -> map[i] == label ? 1 : 0)
                .average()
                .orElseThrow();
    }

    /** The tiles are far smaller than real ones, so seams weigh far more. */
    @Test
    void tilesAgreeWithTheWhole() {
        SyntheticScene scene = SceneSimulator.landscape(300, 200, 2);
        Window bounds = scene.image().bounds();
        Fit fit = fit(scene.image(), scene.draw(5, 1));
        short[] tiled = new short[bounds.size()];
        bounds.split(100, 100).forEach(tile -> tile.copy(map(fit, scene.image(), tile), bounds, tiled));
        assertThat(agreement(tiled, map(fit, scene.image(), bounds))).isGreaterThan(0.995);
    }

    @Test
    void whatMissingPixelsHoldDoesNotMatter() {
        TrainingSet training = SCENE.draw(5, 1);
        assertThat(classify(withHoles(training, 0), training))
                .contains(-1)
                .isEqualTo(classify(withHoles(training, 30_000), training));
    }

    private static Image withHoles(TrainingSet training, float fill) {
        Tile tile = SCENE.image().read(SCENE.image().bounds());
        for (int i = 0; i < tile.valid().length; i += 17) {
            if (!training.pixels().contains(new Pixel(i % 130, i / 130))) {
                tile.valid()[i] = false;
                for (float[] band : tile.planes()) {
                    band[i] = fill;
                }
            }
        }
        return new ArrayImage(tile);
    }

    @Test
    void theModelDoesNotGrowWithTheLabels() {
        Fit fit = fit(SCENE.image(), SCENE.draw(120, 1));
        assertThat(((AutoClassifier) fit.classifier()).terms()).isLessThanOrEqualTo(TermSelection.MAX_TERMS);
        assertThat(SCENE.accuracy(map(fit, SCENE.image(), SCENE.image().bounds())))
                .isGreaterThan(0.94);
    }

    @Test
    void aFitDependsNeitherOnThreadsNorOnEarlierFits() {
        AutoLearner learner = new AutoLearner(SCENE.image(), 1);
        Workers three = new Workers(3, Progress.NONE);
        learner.fit(SCENE.draw(3, 1), three);
        Window bounds = SCENE.image().bounds();
        assertThat(learner.fit(SCENE.draw(5, 1), three)
                        .classifier()
                        .probabilities(SCENE.image(), bounds)
                        .planes())
                .isDeepEqualTo(fit(SCENE.image(), SCENE.draw(5, 1))
                        .classifier()
                        .probabilities(SCENE.image(), bounds)
                        .planes());
    }
}
