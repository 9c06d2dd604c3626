package org.geomlr.engine.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.geomlr.engine.image.ArrayImage;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.learn.Sample;
import org.geomlr.engine.settings.Inference;
import org.junit.jupiter.api.Test;

class BeliefPropagationTest {
    @Property(tries = 100, seed = "1")
    void isExactOnAChain(@ForAll @IntRange(min = 1, max = 7) int length, @ForAll boolean upright, @ForAll long seed) {
        assertMarginals(RandomField.of(upright ? 1 : length, upright ? length : 1, 3, seed), 1e-4);
    }

    @Property(tries = 30, seed = "2")
    void isCloseOnAGridUnderAWeakPrior(@ForAll long seed) {
        RandomField field = RandomField.of(4, 3, 2, seed);
        assertMarginals(new RandomField(field.tile(), field.anchors(), 0.3, field.neighbors()), 0.01);
    }

    @Test
    void anAnchorIsFeltAtTheFarEndOfALongChain() {
        float[] even = new float[100];
        Arrays.fill(even, 0.5f);
        Tile marginals = new SpatialPrior(Inference.MPM, 6, 4)
                .segment(ArrayImage.of(100, 1, even, even).pixels(), List.of(new Sample(new Pixel(99, 0), 1, 0)))
                .beliefs();
        assertThat((double) marginals.planes()[1][0]).isCloseTo((1 + Math.pow(Math.tanh(3), 99)) / 2, within(1e-4));
    }

    @Property(tries = 20, seed = "3")
    void marginalsSumToOneUnderTheStrongestPrior(@ForAll long seed) {
        RandomField field = RandomField.of(9, 7, 4, seed);
        Tile marginals = new RandomField(field.tile(), field.anchors(), 50, 8)
                .segment(Inference.MPM)
                .beliefs();
        for (int i = 0; i < marginals.window().size(); i++) {
            float[] p = marginals.pixel(i);
            assertThat(p[0] + p[1] + p[2] + p[3]).isCloseTo(1, within(1e-5f));
        }
    }

    private static void assertMarginals(RandomField field, double tolerance) {
        float[][] found = field.segment(Inference.MPM).beliefs().planes();
        double[][] weights = new double[found[0].length][found.length];
        field.forEachLabelling(labels -> {
            double weight = Math.exp(-field.energy(labels));
            for (int i = 0; i < labels.length; i++) {
                weights[i][labels[i]] += weight;
            }
        });
        for (int i = 0; i < weights.length; i++) {
            for (int k = 0; k < found.length && field.tile().valid()[i]; k++) {
                double exact = weights[i][k] / Arrays.stream(weights[i]).sum();
                assertThat((double) found[k][i]).isCloseTo(exact, within(tolerance));
            }
        }
    }
}
