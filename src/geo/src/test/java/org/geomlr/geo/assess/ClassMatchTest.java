package org.geomlr.geo.assess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.geomlr.geo.Fixtures.legend;
import static org.geomlr.geo.assess.Surveys.point;
import static org.geomlr.geo.assess.Surveys.warnings;

import java.util.List;
import java.util.stream.IntStream;
import org.geomlr.geo.Context;
import org.geomlr.geo.jobs.Assess;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.vector.Feature;
import org.junit.jupiter.api.Test;

class ClassMatchTest {
    private static final Legend NAMES = legend(1, "crop", 2, "forest", 3, "water");

    private final Context context = Surveys.context();

    private static RasterSource map(Legend legend) {
        return Surveys.map(p -> p % 3 + 1, Double.NaN, legend);
    }

    /** Sixty points that give the map's 1, 2 and 3 these classes; an empty one is left out. */
    private static Labels reference(String... classes) {
        List<Feature> points = IntStream.range(0, 60)
                .mapToObj(n -> Feature.of(n, point(331 * n), classes[n % 3]))
                .toList();
        return Surveys.points(points, "class");
    }

    private double accuracy(RasterSource map, Labels reference) {
        return Assess.run(map, reference, context).matrix().overallAccuracy();
    }

    @Test
    void namesAreNeverGuessedForAMapThatHasNone() {
        assertThatThrownBy(() -> accuracy(map(Legend.EMPTY), reference("", "forest", "water")))
                .hasMessageContainingAll("forest, water", "only the codes 1, 2, 3", "--classes");
        assertThatThrownBy(() -> accuracy(map(legend(1, "crop")), reference("crop", "water", "forest")))
                .hasMessageContainingAll("only some of its codes", "--classes");
        assertThat(accuracy(map(Legend.EMPTY), reference("", "forest", "water").withClasses(NAMES)))
                .isEqualTo(1);
        assertThat(warnings(context)).isEmpty();
    }

    @Test
    void namesInAnotherLanguageNeedATable() {
        Labels german = reference("Acker", "Wald", "Wasser");
        assertThatThrownBy(() -> accuracy(map(NAMES), german)).hasMessageContainingAll("other names", "--classes");
        assertThat(accuracy(map(NAMES), german.withClasses(legend(1, "Acker", 2, "Wald", 3, "Wasser"))))
                .isEqualTo(1);
    }

    @Test
    void oneOtherNameIsWarnedOf() {
        Assessment found = Assess.run(map(NAMES), reference("crop", "woods", "water"), context);
        assertThat(found.caveats().get(0)).contains("no class woods", "no forest", "--classes");
    }

    @Test
    void aRasterWithOtherCodesIsMatchedByName() {
        RasterSource other = Surveys.map(p -> 3 - p % 3, Double.NaN, legend(3, "Crop", 2, "forest", 1, "water"));
        Assessment found = Assess.run(map(NAMES), Labels.of(other), context);
        assertThat(found.matrix().overallAccuracy()).isEqualTo(1);
        assertThat(found.toJson()).contains("matched by name");
    }

    @Test
    void aClassThatTheMapLacksNeedsNoWarningWhereItsCodeIsAccountedFor() {
        RasterSource two = Surveys.map(p -> p % 3 == 0 ? 1 : 2, Double.NaN, legend(1, "crop", 2, "water"));
        Assessment found = Assess.run(two, Labels.of(map(NAMES)), context);
        assertThat(found.matrix().overallAccuracy()).isBetween(0.66, 0.67);
        assertThat(found.toJson()).contains("water 3 becomes 2", "forest is 3");
        assertThat(warnings(context)).isEmpty();
    }

    @Test
    void swappedNumbersAreWarnedOfAndSettledByATable() {
        Labels swapped = reference("2", "1", "3");
        assertThat(accuracy(map(NAMES), swapped.withClasses(legend(2, "crop", 1, "forest"))))
                .isEqualTo(1);
        assertThat(warnings(context)).isEmpty();
        accuracy(map(NAMES), swapped);
        assertThat(warnings(context)).singleElement().asString().contains("100.0 % would be right", "--classes");
    }

    @Test
    void arcGisCheckPointsAreScoredByTheirGroundTruth() {
        List<Feature> points = IntStream.range(0, 60)
                .mapToObj(n ->
                        Feature.of(n, point(331 * n), n % 3 + 1L, n >= 50 ? -1 : (n + (n < 10 ? 1 : 0)) % 3 + 1L))
                .toList();
        Labels check = Surveys.points(points, "Classified", "GrndTruth");
        assertThat(accuracy(map(Legend.EMPTY), Labels.of(check.layers().get(0), null)))
                .isEqualTo(0.8);
        assertThat(warnings(context)).isEmpty();
    }
}
