package org.geomlr.engine.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class QuantileTest {
    @Property(tries = 200, seed = "1")
    void selectionGivesWhatSortingDoes(@ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int count) {
        Random random = new Random(seed);
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = random.nextInt(12);
        }
        double share = random.nextDouble();
        float[] sorted = values.clone();
        Arrays.sort(sorted);

        assertThat(Quantile.of(values, share)).isEqualTo(sorted[(int) (share * count)]);
    }
}
