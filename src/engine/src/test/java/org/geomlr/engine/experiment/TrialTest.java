package org.geomlr.engine.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.learn.Sample;
import org.geomlr.engine.learn.TrainingSet;
import org.geomlr.engine.settings.Criterion;
import org.geomlr.engine.settings.Learning;
import org.geomlr.engine.settings.Method;
import org.geomlr.engine.settings.Smoothing;
import org.geomlr.engine.simulate.SceneSimulator;
import org.geomlr.engine.simulate.SyntheticScene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TrialTest {
    private static final int SIDE = 40;
    private static final SyntheticScene SCENE = SceneSimulator.paper(SIDE, SIDE, 8, 0.5, 1);
    private static final TrainingSet REFERENCE = new TrainingSet(
            2,
            IntStream.range(0, SIDE * SIDE)
                    .mapToObj(i -> new Sample(new Pixel(i % SIDE, i / SIDE), SCENE.labels()[i], i))
                    .toList());
    private static final Draw DRAW = Draw.of(REFERENCE, Split.PIXELS, 5, 1);

    @ParameterizedTest
    @EnumSource(names = {"GRAPH", "SOFT", "EM", "SELF", "SVM_SELF"})
    void aMethodNeverReadsTheReferenceOfItsUnlabelledPixels(Method method) {
        ComparedMethod comparedMethod =
                ComparedMethod.passive(Learning.DEFAULTS.withMethod(method).withUnlabeled(30));
        Map<Pixel, Sample> lies = new HashMap<>(DRAW.pool());
        lies.replaceAll((pixel, truth) -> new Sample(pixel, 1 - truth.label(), truth.group()));
        Draw lying = new Draw(Split.PIXELS, 2, DRAW.known(), lies, List.copyOf(lies.values()));

        float[] honest = probabilities(run(protocol(0, false), comparedMethod, DRAW));

        assertThat(probabilities(run(protocol(0, false), comparedMethod, lying)))
                .isEqualTo(honest);
        assertThat(probabilities(run(protocol(0, true), comparedMethod, lying))).isNotEqualTo(honest);
    }

    @Test
    void theOptimalCaseDoesNotTestThePixelsThatItRevealed() {
        ComparedMethod self =
                ComparedMethod.passive(Learning.DEFAULTS.withMethod(Method.SELF).withUnlabeled(30));

        List<Checkpoint> curve = run(protocol(0, true), self, DRAW).curve();

        assertThat(curve)
                .extracting(Checkpoint::unlabeled)
                .startsWith(0)
                .endsWith(30)
                .isSorted();
        assertThat(curve).allMatch(point -> point.spatial().total() == SIDE * SIDE - 10 - 30);
    }

    @ParameterizedTest
    @EnumSource
    void activeLearningAsksInBatchesUpToItsTotal(Criterion query) {
        ComparedMethod asking = new ComparedMethod(
                "",
                Learning.DEFAULTS.withMethod(query == Criterion.VARIANCE ? Method.AUTO : Method.MLR),
                query,
                Ranking.MARGINALS);

        List<Checkpoint> curve = run(protocol(35, false), asking, DRAW).curve();

        assertThat(curve).extracting(Checkpoint::labeled).containsExactly(10, 20, 30, 35);
        assertThat(curve).allMatch(point -> point.byPixel().total() == SIDE * SIDE - point.labeled());
    }

    @Test
    void theScoreIsThatOfTheWholeMap() {
        Trial.Result result =
                run(protocol(0, false), ComparedMethod.passive(Learning.DEFAULTS.withMethod(Method.MLR)), DRAW);
        short[] map = result.last()
                .map(SCENE.image(), SCENE.image().bounds(), Workers.SERIAL)
                .labels();
        long right = DRAW.test().stream()
                .filter(sample -> map[sample.pixel().y() * SIDE + sample.pixel().x()] == sample.label())
                .count();

        assertThat(result.curve().get(0).spatial().overallAccuracy()).isEqualTo(right / 1590.0);
    }

    @Test
    void aStatisticSkipsRunsWithoutTheFigure() {
        Statistic statistic = Statistic.of(2, 4, Double.NaN, 9);

        assertThat(statistic.mean()).isEqualTo(5);
        assertThat(statistic.deviation()).isCloseTo(Math.sqrt(13), within(1e-12));
    }

    private static Protocol protocol(int total, boolean optimal) {
        return new Protocol(5, 1, Split.PIXELS, 1, Smoothing.DEFAULTS, total, 10, optimal, true);
    }

    private static Trial.Result run(Protocol protocol, ComparedMethod comparedMethod, Draw draw) {
        return new Trial(SCENE.image(), protocol, comparedMethod, 1, Workers.SERIAL).run(draw, share -> {});
    }

    private static float[] probabilities(Trial.Result result) {
        return result.last()
                .classifier()
                .probabilities(SCENE.image(), SCENE.image().bounds())
                .planes()[0];
    }
}
