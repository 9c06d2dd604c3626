package org.geomlr.geo.assess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.geomlr.geo.assess.Surveys.PIXELS;
import static org.geomlr.geo.assess.Surveys.WIDTH;
import static org.geomlr.geo.assess.Surveys.answered;
import static org.geomlr.geo.assess.Surveys.map;
import static org.geomlr.geo.assess.Surveys.point;
import static org.geomlr.geo.assess.Surveys.points;
import static org.geomlr.geo.assess.Surveys.warnings;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.Context;
import org.geomlr.geo.Fixtures;
import org.geomlr.geo.jobs.Assess;
import org.geomlr.geo.jobs.SampleMap;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.ArrayRaster;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.text.Json;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Layer;
import org.junit.jupiter.api.Test;

class SamplingTest {
    /** Each finds another half of class 2, which truly has the first 2,000 pixels. */
    private static final RasterSource FIRST = map(p -> p < 1000 ? 2 : 1);

    private static final RasterSource SECOND = map(p -> p >= 1000 && p < 2000 ? 2 : 1);

    private final Context context = Surveys.context();
    private final Layer sample = answered(SampleMap.run(FIRST, 600, 300, 1, Surveys.context()), p -> p < 2000 ? 2 : 1);

    private Assessment assess(RasterSource map, Labels reference, SampleDesign design) {
        return Assess.run(map, reference, design, null, null, context);
    }

    @Test
    void producersAccuracyIsWeightedByArea() {
        int[] starts = {0, 400, 700, 7100, PIXELS};
        long[][] counts = {{66, 0, 5, 4}, {0, 55, 8, 12}, {1, 0, 153, 11}, {2, 1, 9, 313}};
        List<Feature> checked = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            for (int j = 0, place = starts[i]; j < 4; j++) {
                for (int n = 0; n < counts[i][j]; n++) {
                    checked.add(Feature.of(place, point(place++), "" + (j + 1)));
                }
            }
        }
        Assessment found =
                Assess.run(map(p -> p < 400 ? 1 : p < 700 ? 2 : p < 7100 ? 3 : 4), points(checked, "class"), context);
        assertThat(Json.read(found.toJson()).children("classes"))
                .extracting(c -> Math.round(100 * c.number("weighted_producers_accuracy")))
                .containsExactly(75L, 85L, 93L, 96L);
        assertThat(Assess.summary(found)).contains("94.7 % right (± 1.8 %)", "74.9 % (± 21.3)", "96.2 % (± 1.8)");
    }

    @Test
    void aSampleOfAnotherMapIsWeightedByItsOwnStrata() {
        Assessment second = Assess.run(SECOND, Labels.of(sample, null), context);
        Assessment first = Assess.run(FIRST, Labels.of(sample, null), context);
        assertThat(second.hectares(1).value())
                .isCloseTo(first.hectares(1).value(), within(1e-6))
                .isCloseTo(2000, within(second.hectares(1).halfWidth()));
        assertThat(second.weightedAccuracy().value()).isCloseTo(0.95, within(1e-6));
        assertThat(second.toJson()).contains("drawn on another map");
        assertThat(first.toJson()).contains("sample of this map");
        assertThat(warnings(context)).isEmpty();
    }

    @Test
    void aSampleWithoutItsStratasSizesAsksForItsMap() {
        Labels old = points(
                sample.features().stream()
                        .map(p -> Feature.of(
                                p.id(),
                                p.geometry(),
                                p.values().get(3),
                                p.values().get(1)))
                        .toList(),
                "class",
                "map_code");
        assess(FIRST, old, SampleDesign.DEFAULTS);
        assertThat(assess(SECOND, old, SampleDesign.DEFAULTS.withStrata(FIRST))
                        .weightedAccuracy()
                        .value())
                .isCloseTo(0.95, within(1e-6));
        assertThat(warnings(context)).isEmpty();
        List<Feature> layer = new ArrayList<>();
        Assessment doubted = Assess.run(SECOND, old, null, Fixtures.into(layer), context);
        assertThat(List.of(
                        warnings(context).get(0),
                        doubted.toJson(),
                        Assess.report(SECOND, doubted, Surveys.context()),
                        (String) layer.get(0).values().get(8)))
                .allSatisfy(text -> assertThat(text).contains("drawn on another map", "--strata"));
    }

    @Test
    void aPartOfTheSampledMapKeepsTheWeights() {
        Grid whole = Surveys.GRID;
        Window top = new Window(0, 0, WIDTH, 25);
        Grid grid = new Grid(WIDTH, 25, whole.x0(), 100, 0, whole.y0(), 0, -100, whole.crs());
        RasterSource part = ArrayRaster.of("part", grid, SECOND.read(top, new int[] {0}));
        Assessment found = Assess.run(part, Labels.of(sample, null), context);
        assertThat(found.hectares(1).value())
                .isCloseTo(2000, within(found.hectares(1).halfWidth()));
        assertThat(found.hectares(0).value() + found.hectares(1).value()).isCloseTo(4000, within(1.0));
    }

    @Test
    void strataWithoutAnswersAndPointsWithoutStrataAreWarnedOf() {
        List<Feature> some =
                new ArrayList<>(answered(sample, p -> p < 1000 ? 2 : -1).features());
        some.add(Feature.of(999, point(5000), null, null, null, "1", null, null, null));
        Assessment found = Assess.run(SECOND, Labels.of(new Layer(sample.schema(), some), null), context);
        assertThat(String.join(" ", found.caveats()))
                .contains("cover at most 5.0 %", "1 reference pixel with no stratum", "300 points without an answer");
    }

    @Test
    void pointsInPlotsAreWarnedOfUnlessThePlotsAreNamed() {
        Random random = new Random(1);
        List<Feature> checked = new ArrayList<>();
        for (int plot = 0; plot < 20; plot++) {
            int corner = 4000 + 700 * plot + random.nextInt(100);
            for (int i = 0; i < 9; i++) {
                checked.add(Feature.of(i, point(corner + i / 3 * WIDTH + i % 3), plot < 5 ? "2" : "1", "p" + plot));
            }
        }
        Labels plots = points(checked, "class", "plot");
        Assessment named = assess(map(p -> 1), plots, SampleDesign.DEFAULTS.withCluster("PLOT"));
        assertThat(named.weightedAccuracy().halfWidth()).isCloseTo(2.093 * Math.sqrt(0.75 * 0.25 / 19), within(1e-3));
        assertThat(warnings(context)).isEmpty();
        assess(map(p -> 1), plots, SampleDesign.DEFAULTS);
        assertThat(warnings(context)).singleElement().asString().contains("tight clusters", "--cluster");
        assertThatThrownBy(() -> assess(FIRST, plots, SampleDesign.DEFAULTS.withCluster("block")))
                .hasMessageContaining("no field \"block\"")
                .hasMessageContaining("class, plot");
    }

    @Property(tries = 20, seed = "1")
    void aSampleThatIsDenseInASmallClassIsNotClustered(@ForAll long seed) {
        RasterSource pond = map(p -> p < 15 * WIDTH && p % WIDTH < 15 ? 2 : 1);
        List<Feature> bare = SampleMap.run(pond, 120, 60, seed, context).features().stream()
                .map(p -> Feature.of(p.id(), p.geometry(), p.values().get(1)))
                .toList();
        Assess.run(pond, points(bare, "class"), context);
        assertThat(warnings(context)).isEmpty();
    }

    @Test
    void aSampleWithNoErrorDoesNotProveAPerfectMap() {
        Layer perfect = answered(SampleMap.run(FIRST, 100, null, 1, context), p -> p < 1000 ? 2 : 1);
        Assessment found = Assess.run(FIRST, Labels.of(perfect, null), context);
        assertThat(Json.read(found.toJson()).doubles("weighted_accuracy_range95")[0])
                .isBetween(0.94, 0.97);
        assertThat(Assess.summary(found)).contains("rests on few errors", "100.0 % (86.7 to 100.0)");
    }

    @Test
    void anUndeclaredZeroIsSampledOnlyWhereItIsAClass() {
        RasterSource halfEmpty = map(p -> p < 10_000 ? p % 2 + 1 : 0);
        assertThat(codes(SampleMap.run(halfEmpty, 60, null, 1, context))).containsOnly(1L, 2L);
        assertThat(warnings(context)).singleElement().asString().contains("50.0 %", "--classes");
        Legend water = Fixtures.legend(0, "water");
        assertThat(codes(SampleMap.run(halfEmpty, 60, null, 1, water, context))).containsOnly(0L, 1L, 2L);
        assertThat(codes(SampleMap.run(map(p -> p % 2), 60, null, 1, context))).containsOnly(0L, 1L);
        RasterSource masked = map(p -> p % 2, 0, Legend.EMPTY);
        assertThat(codes(SampleMap.run(masked, 60, null, 1, water, context))).containsOnly(0L, 1L);
        assertThat(warnings(context)).hasSize(1);
        assertThat(codes(SampleMap.run(masked, 60, null, 1, context))).containsOnly(1L);
        assertThat(warnings(context).get(1)).contains("one class besides its no-data");
    }

    private static List<Object> codes(Layer sample) {
        return sample.features().stream().map(point -> point.values().get(1)).toList();
    }

    @Test
    void aNoDataThatIsAClassOfTheReferenceIsScored() {
        List<Feature> checked = IntStream.range(0, 200)
                .mapToObj(n -> Feature.of(n, point(97 * n), "" + ((n % 2) ^ (n % 5 == 0 ? 1 : 0))))
                .toList();
        Assessment found = Assess.run(map(p -> p % 2, 0, Legend.EMPTY), points(checked, "class"), context);
        assertThat(found.matrix().total()).isEqualTo(200);
        assertThat(found.matrix().overallAccuracy()).isEqualTo(0.8);
        assertThat(found.toJson()).contains("declares 0 as its no-data", "scored as a class");
        Assessment named =
                Assess.run(map(p -> p % 2, 0, Fixtures.legend(1, "forest")), points(checked, "class"), context);
        assertThat(named.caveats().toString()).contains("declares 0 as its no-data", "left out");
    }
}
