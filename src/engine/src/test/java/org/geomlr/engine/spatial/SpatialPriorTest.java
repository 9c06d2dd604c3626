package org.geomlr.engine.spatial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.geomlr.engine.image.ArrayImage;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.learn.Sample;
import org.geomlr.engine.settings.Inference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SpatialPriorTest {
    /** One row of two classes, from the probability of the second; a negative one is a missing pixel. */
    private static Tile row(double... second) {
        Tile tile = ArrayImage.of(second.length, 1, new float[2][second.length]).pixels();
        for (int i = 0; i < second.length; i++) {
            tile.planes()[0][i] = (float) (1 - second[i]);
            tile.planes()[1][i] = (float) second[i];
            tile.valid()[i] = second[i] >= 0;
        }
        return tile;
    }

    private static short[] map(Inference inference, Tile tile, Sample... anchors) {
        return new SpatialPrior(inference, 2, 4).segment(tile, List.of(anchors)).labels();
    }

    @ParameterizedTest
    @EnumSource(names = {"MAP", "MPM"})
    void aDoubtfulPixelFollowsItsNeighboursButNotAcrossAGap(Inference inference) {
        assertThat(map(inference, row(1, 0.4, 1, -1, 0.4, -1, 1))).containsExactly(1, 1, 1, -1, 0, -1, 1);
    }

    @ParameterizedTest
    @EnumSource(names = {"MAP", "MPM"})
    void anAnchorKeepsAnImpossibleLabelAndDrawsItsNeighbour(Inference inference) {
        Sample anchor = new Sample(new Pixel(0, 0), 1, 0);
        Sample missing = new Sample(new Pixel(2, 0), 1, 1);
        Sample outside = new Sample(new Pixel(3, 1), 1, 2);
        assertThat(map(inference, row(0, 0.4, -1, 0.4), anchor, missing, outside))
                .containsExactly(1, 1, -1, 0);
    }

    @Test
    void withoutAPriorEachPixelTakesItsLikeliestClass() {
        Sample anchor = new Sample(new Pixel(0, 0), 0, 0);
        assertThat(map(Inference.NONE, row(1, 0.4, 1, -1, 0.5), anchor)).containsExactly(1, 0, 1, -1, 0);
    }
}
