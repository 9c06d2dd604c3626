package org.geomlr.engine.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.geomlr.engine.Progress;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.ArrayImage;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.kernel.TermSelection;
import org.geomlr.engine.learn.Classifier;
import org.geomlr.engine.learn.Estimate;
import org.geomlr.engine.learn.Fit;
import org.geomlr.engine.learn.Sample;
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
    void aFewVeryBrightPixelsChangeNothing() {
        float[][] bright = FloatMatrices.copy(SCENE.image().pixels().planes());
        for (float[] band : bright) {
            for (int i = 500; i < band.length; i += 1999) {
                band[i] *= 3000;
            }
        }
        TrainingSet training = SCENE.draw(10, 1);

        assertThat(SCENE.accuracy(classify(ArrayImage.of(130, 110, bright), training)))
                .isGreaterThan(SCENE.accuracy(classify(SCENE.image(), training)) - 0.02);
    }

    @Test
    void anIslandThatTheSampleMissesIsMappedAllTheSame() {
        Random random = new Random(1);
        Tile sea = Tile.blank(new Window(0, 0, 330, 110), SCENE.image().bands());
        Arrays.fill(sea.valid(), true);
        for (float[] band : sea.planes()) {
            for (int i = 0; i < band.length; i++) {
                band[i] = 10 + random.nextFloat();
            }
        }
        SCENE.image().pixels().copyTo(sea);
        Image image = new Image() {
            @Override
            public Window bounds() {
                return sea.window();
            }

            @Override
            public int bands() {
                return sea.planes().length;
            }

            @Override
            public Tile read(Window window) {
                return sea.crop(window);
            }

            @Override
            public List<Window> scatteredBlocks(int most) {
                return List.of(new Window(130, 0, 200, 110));
            }
        };

        assertThat(SCENE.accuracy(
                        map(fit(image, SCENE.draw(10, 1)), image, SCENE.image().bounds())))
                .isGreaterThan(0.85);
    }

    /** The class's one polygon is large and mixed, and so like the many small ones of the other class. */
    @Test
    void aClassWithOnePolygonIsMappedBeyondIt() {
        List<Sample> samples = new ArrayList<>();
        for (int y = 0; y < 110; y += 5) {
            for (int x = 0; x < 130; x += 5) {
                samples.add(new Sample(new Pixel(x, y), 0, 0));
            }
        }
        for (Sample seed : SCENE.draw(3, 1).samples()) {
            int y = seed.pixel().y() / 5 * 5 + 2;
            for (int x = seed.pixel().x() / 5 * 5, end = x + 3; x < end; x++) {
                samples.add(new Sample(new Pixel(x, y), 1, 1 + seed.group()));
            }
        }

        short[] map = classify(SCENE.image(), new TrainingSet(2, samples));

        assertThat(agreement(map, new short[map.length])).isGreaterThan(0.7);
    }

    @Test
    void aCoverWithNoLabelIsUnfamiliar() {
        int water = SCENE.classNames().indexOf("water");
        List<Sample> others = SCENE.draw(10, 1).samples().stream()
                .filter(sample -> sample.label() != water)
                .map(sample ->
                        new Sample(sample.pixel(), sample.label() - (sample.label() > water ? 1 : 0), sample.group()))
                .toList();
        Classifier classifier = fit(
                        SCENE.image(), new TrainingSet(SCENE.classNames().size() - 1, others))
                .classifier();

        float[] values =
                classifier.estimate(SCENE.image(), SCENE.image().bounds(), 1).unfamiliarity();

        Map<Boolean, Double> shares = IntStream.range(0, values.length)
                .boxed()
                .collect(Collectors.partitioningBy(
                        i -> SCENE.labels()[i] == water,
                        Collectors.averagingDouble(i -> values[i] > Estimate.UNFAMILIAR ? 1 : 0)));
        assertThat(shares.get(true)).isGreaterThan(0.8);
        assertThat(shares.get(false)).isLessThan(0.15);
    }

    @Test
    void aRestoredClassifierGivesTheSameBits() {
        Classifier classifier = fit(SCENE.image(), SCENE.draw(40, 1)).classifier();
        Window window = new Window(31, 17, 60, 51);

        Estimate restored = Methods.restore(classifier.state()).estimate(SCENE.image(), window, 1);

        Estimate original = classifier.estimate(SCENE.image(), window, 1);
        assertThat(restored.probabilities().planes())
                .isDeepEqualTo(original.probabilities().planes());
        assertThat(restored.unfamiliarity()).containsExactly(original.unfamiliarity());
    }

    @Property(tries = 25, seed = "1")
    void anyTinyOrFlatImageGivesProbabilities(
            @ForAll @IntRange(min = 2, max = 7) int width,
            @ForAll @IntRange(min = 1, max = 5) int height,
            @ForAll @IntRange(min = 1, max = 3) int bands,
            @ForAll @IntRange(min = 1, max = 4) int levels) {
        Random random = new Random(1);
        float[][] planes = new float[bands][width * height];
        for (float[] plane : planes) {
            for (int i = 0; i < plane.length; i++) {
                plane[i] = random.nextInt(levels);
            }
        }
        Image image = ArrayImage.of(width, height, planes);
        TrainingSet training =
                new TrainingSet(2, List.of(new Sample(new Pixel(0, 0), 0, 0), new Sample(new Pixel(1, 0), 1, 1)));

        Estimate estimate =
                Methods.restore(fit(image, training).classifier().state()).estimate(image, image.bounds(), 1);

        for (int i = 0; i < width * height; i++) {
            float[] p = estimate.probabilities().pixel(i);
            assertThat(p[0] + p[1]).isCloseTo(1, within(1e-5f));
            assertThat(estimate.unfamiliarity()[i]).isBetween(0f, 1f);
        }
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
