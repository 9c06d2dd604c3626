package org.geomlr.geo.rasterize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.geomlr.geo.Context;
import org.geomlr.geo.Fixtures;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeatureGroupsTest {
    private static final Grid GRID = Grid.plain(400, 300);

    private final Context context = Context.quiet();

    /** Twelve plots of three classes, each with points at some spacing. */
    private static Labels plots(int spacing) {
        List<Feature> points = new ArrayList<>();
        for (int plot = 0; plot < 12; plot++) {
            for (int i = 0; i < 9; i++) {
                String place = "POINT (%d.5 %d.5)"
                        .formatted(
                                20 + 100 * (plot % 4) + spacing * (i % 3), 20 + 100 * (plot / 4) + spacing * (i / 3));
                points.add(Feature.of(points.size(), Fixtures.wkt(place), 1L + plot % 3, plot / 6L));
            }
        }
        List<Field> fields = List.of(Field.integer("class"), Field.integer("half"));
        return Labels.of(new Layer(new Schema("plots", null, Schema.Shape.POINT, fields), points), "class");
    }

    private long groups(Labels labels) {
        return Arrays.stream(new LabelGrid(labels, GRID, context).groups(context))
                .distinct()
                .count();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 6})
    void thePointsOfAPlotAreOneGroup(int spacing) {
        assertThat(groups(plots(spacing))).isEqualTo(12);
        assertThat(context.notices()).singleElement().asString().contains("12 tight clusters", "--group");
    }

    @Test
    void aFieldGroupsWithinEachClass() {
        assertThat(groups(plots(1).withGroup("HALF"))).isEqualTo(6);
        assertThat(groups(plots(1).withGroup("none"))).isEqualTo(108);
        assertThatThrownBy(() -> groups(plots(1).withGroup("plot"))).hasMessageContaining("\"plot\"");
    }

    @Test
    void aFieldThatNamesPlotsIsTakenUnasked() {
        List<Field> fields = List.of(Field.integer("class"), Field.integer("plot_id"));
        Layer named = new Layer(
                new Schema("plots", null, Schema.Shape.POINT, fields),
                plots(1).layers().get(0).features());
        assertThat(groups(Labels.of(named, "class"))).isEqualTo(6);
        assertThat(context.notices()).singleElement().asString().contains("\"plot_id\"");
    }

    @Test
    void aSampleOfMingledClassesInAFewPatchesStaysApart() {
        Random random = new Random(1);
        List<PointClusters.Site> sites = IntStream.range(0, 300)
                .mapToObj(i -> new PointClusters.Site(
                        200 * (i % 2) + random.nextInt(30), 200 * (i / 2 % 2) + random.nextInt(30), i % 3))
                .toList();
        assertThat(PointClusters.find(sites)).isEmpty();
    }

    /** Equal numbers from each class, of which the first is so small that its points touch. */
    @Property(seed = "1", tries = 60)
    void aStratifiedRandomSampleStaysApart(@ForAll long seed, @ForAll @IntRange(min = 3, max = 300) int perClass) {
        Random random = new Random(seed);
        List<PointClusters.Site> sites = new ArrayList<>();
        for (int i = 0; i < perClass; i++) {
            sites.add(new PointClusters.Site(random.nextInt(5), random.nextInt(5), 0));
            for (int code = 1; code <= 4; code++) {
                sites.add(new PointClusters.Site(50 * code - 45 + random.nextInt(50), random.nextInt(150), code));
            }
        }
        assertThat(PointClusters.find(sites)).isEmpty();
    }
}
