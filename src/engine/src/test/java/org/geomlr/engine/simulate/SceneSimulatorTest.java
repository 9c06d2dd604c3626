package org.geomlr.engine.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.methods.Methods;
import org.geomlr.engine.settings.Inference;
import org.geomlr.engine.settings.Learning;
import org.geomlr.engine.settings.Method;
import org.geomlr.engine.spatial.SpatialPrior;
import org.junit.jupiter.api.Test;

class SceneSimulatorTest {
    @Test
    void neighboursInADrawnChainAgreeAsOftenAsThePriorSays() {
        short[] chain = PottsSampler.draw(20_000, 1, 3, 1, 20, new Random(1));
        double agreeing = IntStream.range(1, chain.length)
                .filter(i -> chain[i] == chain[i - 1])
                .count();
        assertThat(agreeing / chain.length).isCloseTo(Math.E / (Math.E + 2), within(0.01));
    }

    @Test
    void thePapersSceneHasThePapersBestAccuracy() {
        SyntheticScene scene = SceneSimulator.paper(1);
        short[] truth = scene.labels();
        double[] scores = new double[truth.length];
        for (float[] band : scene.image().pixels().planes()) {
            double mean = IntStream.range(0, truth.length)
                    .mapToDouble(i -> band[i] * (2 * truth[i] - 1))
                    .average()
                    .orElseThrow();
            Arrays.setAll(scores, i -> scores[i] + mean * band[i]);
        }
        double right = IntStream.range(0, truth.length)
                .filter(i -> (scores[i] > 0) == (truth[i] == 1))
                .count();
        assertThat(right / truth.length).isCloseTo(0.7595, within(0.01));
    }

    @Test
    void aLandscapeHoldsEveryClassAndDependsOnItsSeedAlone() {
        SyntheticScene scene = SceneSimulator.landscapeWithLines(130, 110, 1);
        assertThat(scene.classNames())
                .containsExactly("water", "forest", "crops", "grass", "bare soil", "built-up", "road", "stream");
        assertThat(scene.labels()).contains(0, 1, 2, 3, 4, 5, 6, 7);
        assertThat(SceneSimulator.landscapeWithLines(130, 110, 1)
                        .image()
                        .pixels()
                        .planes())
                .isDeepEqualTo(scene.image().pixels().planes());
        assertThat(SceneSimulator.landscapeWithLines(130, 110, 2).labels()).isNotEqualTo(scene.labels());
    }

    @Test
    void aLandscapeIsHardByPixelAndEasierWithThePrior() {
        SyntheticScene scene = SceneSimulator.landscape(200, 150, 1);
        Tile probabilities = Methods.learner(scene.image(), Learning.DEFAULTS.withMethod(Method.MLR))
                .fit(scene.draw(5, 1), Workers.SERIAL)
                .classifier()
                .probabilities(scene.image(), scene.image().bounds());
        double byPixel = scene.accuracy(new SpatialPrior(Inference.NONE, 0, 4)
                .segment(probabilities, List.of())
                .labels());
        double smoothed = scene.accuracy(
                SpatialPrior.of(2).segment(probabilities, List.of()).labels());
        assertThat(byPixel).isBetween(0.65, 0.9).isLessThan(smoothed);
    }
}
