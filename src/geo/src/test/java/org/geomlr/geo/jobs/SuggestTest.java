package org.geomlr.geo.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.geomlr.geo.Context;
import org.geomlr.geo.Fixtures;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.vector.Feature;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

class SuggestTest {
    private static final Landscape SCENE = Landscape.of(130, 110);

    private List<Feature> suggest(int count, Labels within) {
        return Suggest.run(SCENE.image(), SCENE.labels(3, 1), TrainOptions.DEFAULTS, count, within, Context.quiet())
                .features();
    }

    @Test
    void aBatchIsDoubtfulSpreadOutAndUnanswered() {
        List<Feature> points = suggest(10, null);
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
    void anAreaYieldsAllItsPixelsButTheLabelledOne() {
        Geometry labelled = SCENE.labels(3, 1).layers().get(0).features().get(0).geometry();
        Geometry area = labelled.buffer(1.2);
        assertThat(suggest(10, Fixtures.labels(area.toText(), null)))
                .hasSize(4)
                .allMatch(point -> point.geometry().distance(labelled) == 1);
    }
}
