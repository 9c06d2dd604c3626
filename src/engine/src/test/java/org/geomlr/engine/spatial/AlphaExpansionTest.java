package org.geomlr.engine.spatial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.settings.Inference;

class AlphaExpansionTest {
    /** What rounding the costs to whole numbers can lose on a dozen pixels. */
    private static final double ROUNDING = 0.005;

    @Property(tries = 200, seed = "1")
    void twoClassesReachTheLeastEnergy(
            @ForAll @IntRange(min = 1, max = 4) int width,
            @ForAll @IntRange(min = 1, max = 3) int height,
            @ForAll long seed) {
        RandomField field = RandomField.of(width, height, 2, seed);
        double[] least = {Double.POSITIVE_INFINITY};
        field.forEachLabelling(labels -> least[0] = Math.min(least[0], field.energy(labels)));
        assertThat(field.energy(field.segment(Inference.MAP).labels())).isLessThan(least[0] + ROUNDING);
    }

    @Property(tries = 100, seed = "2")
    void noExpansionImprovesTheResult(@ForAll @IntRange(min = 3, max = 5) int classes, @ForAll long seed) {
        RandomField field = RandomField.of(3, 3, classes, seed);
        short[] found = field.segment(Inference.MAP).labels();
        double least = Double.POSITIVE_INFINITY;
        for (short alpha = 0; alpha < classes; alpha++) {
            for (int switched = 0; switched < 1 << found.length; switched++) {
                short[] moved = found.clone();
                for (int i = 0; i < moved.length; i++) {
                    moved[i] = (switched >> i & 1) != 0 ? alpha : found[i];
                }
                least = Math.min(least, field.energy(moved));
            }
        }
        assertThat(field.energy(found)).isLessThan(least + ROUNDING);
    }

    /** On grids beyond brute force, where flows are remembered from move to move: a cut made afresh finds nothing. */
    @Property(tries = 100, seed = "3")
    void skippingSettledPixelsMissesNoMove(@ForAll @IntRange(min = 2, max = 6) int classes, @ForAll long seed) {
        RandomField field = RandomField.of(47, 31, classes, seed);
        Window window = field.tile().window();
        Lattice lattice = new Lattice(
                window.width(), window.height(), field.neighbors(), field.tile().valid());
        short[] found = field.segment(Inference.MAP).labels();
        for (int alpha = 0; alpha < classes; alpha++) {
            IntList everywhere = new IntList();
            IntStream.range(0, found.length).forEach(everywhere::add);
            BitSet switched = new BitSet();
            new GridMaxFlow(lattice, move(field, lattice, found, alpha)).cut(everywhere, new BitSet(), switched::set);
            assertThat(switched.stream()).isEmpty();
        }
    }

    private static GridMaxFlow.Network move(RandomField field, Lattice lattice, short[] labels, int alpha) {
        int half = Costs.of(field.mu() / 2);
        float[][] planes = field.tile().planes();
        return (pixel, capacities, at) -> {
            if (labels[pixel] < 0
                    || labels[pixel] == alpha
                    || field.anchors().stream().anyMatch(anchor -> anchor.group() == pixel)) {
                return Integer.MIN_VALUE / 2;
            }
            int gain = Costs.ofProbability(planes[labels[pixel]][pixel]) - Costs.ofProbability(planes[alpha][pixel]);
            for (int d = 0; d < lattice.directions(); d++) {
                if ((lattice.links(pixel) >> d & 1) != 0) {
                    int other = labels[lattice.neighbor(pixel, d)];
                    capacities[at + d] = other == alpha ? 0 : other == labels[pixel] ? 2 * half : half;
                    gain += 2 * half - capacities[at + d];
                }
            }
            return gain;
        };
    }
}
