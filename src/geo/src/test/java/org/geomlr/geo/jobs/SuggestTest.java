package org.geomlr.geo.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.geomlr.engine.settings.Criterion;
import org.geomlr.engine.settings.Learning;
import org.geomlr.geo.Context;
import org.geomlr.geo.Fixtures;
import org.geomlr.geo.labels.ClassField;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.ArrayRaster;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.suggest.LabelsSoFar;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Layer;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class SuggestTest {
    private static final Landscape SCENE = Landscape.of(130, 110);

    private List<Feature> suggest(int count, Labels within) {
        return Suggest.run(SCENE.image(), SCENE.labels(3, 1), TrainOptions.DEFAULTS, count, within, Context.quiet())
                .features();
    }

    @Test
    void breakingTiesGivesABatchThatIsDoubtfulSpreadOutAndUnanswered() {
        TrainOptions ties = TrainOptions.DEFAULTS.withLearning(Learning.DEFAULTS.withCriterion(Criterion.BT));
        List<Feature> points = Suggest.run(SCENE.image(), SCENE.labels(3, 1), ties, 10, null, Context.quiet())
                .features();
        assertThat(points).hasSize(10).allSatisfy(point -> {
            assertThat(point.values().get(1)).isNull();
            assertThat((Double) point.values().get(3) - (Double) point.values().get(5))
                    .isBetween(0.0, 0.1);
            assertThat(points)
                    .filteredOn(other -> other.geometry().distance(point.geometry()) < 5)
                    .containsExactly(point);
        });
    }

    @Test
    void fromNoLabelsTheAnswersBuildUpAndNoEmptyPointReturns() {
        List<Layer> rounds = new ArrayList<>();
        List<Geometry> asked = new ArrayList<>();
        for (int round = 0; round < 3; round++) {
            Labels labels = rounds.isEmpty() ? null : new Labels(rounds, List.of(), null, Legend.EMPTY);
            Layer points = Suggest.ask(SCENE.image(), labels, TrainOptions.DEFAULTS, 12, null, Context.quiet())
                    .points();
            assertThat(points.features()).hasSize(12).noneMatch(point -> asked.contains(point.geometry()));
            boolean first = round < 2;
            assertThat(points.features())
                    .allMatch(point -> "a kind of ground".equals(point.values().get(6)) == first
                            && (point.values().get(2) == null) == first);
            assertThat(ClassField.hasAnswers(points)).isFalse();
            points.features().forEach(point -> asked.add(point.geometry()));
            rounds.add(round == 0 ? points : answered(points, 10));
        }
    }

    @Test
    void onlyPointsThatWereReachedTeachWhatCannotBeAnswered() {
        Layer points = Suggest.ask(SCENE.image(), null, TrainOptions.DEFAULTS, 20, null, Context.quiet())
                .points();
        assertThat(skipped(answered(points, 16))).isEqualTo(4);
        assertThat(skipped(answered(points, 5))).isZero();
    }

    @Test
    void eachPatchHoldsItsPointAndIsOfOneClass() {
        Suggestions batch = Suggest.ask(SCENE.image(), null, TrainOptions.DEFAULTS, 6, null, Context.quiet());
        List<Feature> patches = batch.patches().features();
        for (int i = 0; i < 6; i++) {
            Feature point = batch.points().features().get(i);
            assertThat(patches.get(i).values()).isEqualTo(point.values());
            assertThat(patches.get(i).geometry().contains(point.geometry())).isTrue();
            assertThat(truth(patches.get(i).geometry().getInteriorPoint())).isEqualTo(truth(point.geometry()));
        }
        assertThat(patches.stream()
                        .mapToDouble(patch -> patch.geometry().getArea())
                        .sum())
                .isBetween(6 * 5.0, 6 * 37.0);
    }

    @Property(tries = 12, seed = "1")
    void aTinyImageYieldsEachUnlabelledPixelWithAPatch(@ForAll long seed, @ForAll @IntRange(max = 2) int classes) {
        Random random = new Random(seed);
        Grid grid = Grid.plain(3 + random.nextInt(4), 1 + random.nextInt(4));
        float[] band = new float[grid.bounds().size()];
        band[0] = 1 + random.nextInt(5);
        List<Object> points = List.of("POINT (0.5 0.5)", 1L, "POINT (1.5 0.5)", 2L);
        Labels labels = classes == 0
                ? null
                : Fixtures.labels(points.subList(0, 2 * classes).toArray());

        Suggestions batch = Suggest.ask(
                ArrayRaster.of("tiny", grid, band), labels, TrainOptions.DEFAULTS, 30, null, Context.quiet());

        assertThat(batch.points().features())
                .extracting(Feature::geometry)
                .hasSize(band.length - classes)
                .doesNotHaveDuplicates();
        assertThat(batch.patches().features())
                .allMatch(patch -> patch.geometry().getArea() >= 1);
    }

    @Test
    void anyRasterServesAsAMask() {
        float[] mask = new float[130 * 110];
        for (int i = 130 * 100; i < mask.length; i++) {
            mask[i] = i % 2 == 0 ? -0.25f * i : Float.NaN;
        }
        assertThat(suggest(10, Labels.of(SCENE.image(mask))))
                .hasSize(10)
                .extracting(point -> point.geometry().getCoordinate())
                .allMatch(at -> at.y > 100 && (int) at.x % 2 == 0);
    }

    private static int skipped(Layer points) {
        LabelsSoFar soFar =
                new LabelsSoFar(Labels.of(points, null), SCENE.image().grid());
        return soFar.answers(SCENE.scene().image(), SCENE.image().grid(), null, null)
                .skipped()
                .size();
    }

    private static Layer answered(Layer points, int first) {
        return new Layer(
                points.schema(),
                points.features().stream()
                        .map(point -> {
                            List<Object> values = new ArrayList<>(point.values());
                            values.set(1, point.id() <= first ? "class " + truth(point.geometry()) : null);
                            return new Feature(point.id(), point.geometry(), values);
                        })
                        .toList());
    }

    private static int truth(Geometry point) {
        Coordinate at = point.getCoordinate();
        return SCENE.scene().labels()[SCENE.image().grid().bounds().index((int) at.x, (int) at.y)];
    }

    @Test
    void anAreaYieldsAllItsPixelsButTheLabelledOne() {
        Geometry labelled = SCENE.labels(3, 1).layers().get(0).features().get(0).geometry();
        Geometry area = labelled.buffer(1.2);
        assertThat(suggest(10, Fixtures.labels(area.toText(), null)))
                .hasSize(4)
                .allMatch(point -> point.geometry().distance(labelled) == 1);
    }
}
