package org.geomlr.engine.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccuracyTest {
    /** The worked example of Olofsson et al. 2014, with pixels of 0.09 ha. */
    @ParameterizedTest
    @CsvSource({"0, 21158, 6158", "1, 11686, 3756", "2, 285770, 15510", "3, 581386, 16282"})
    void areasMatchThePublishedExample(int k, double hectares, double halfWidth) {
        var sample = new ConfusionMatrix(new long[][] {{66, 0, 5, 4}, {0, 55, 8, 12}, {1, 0, 153, 11}, {2, 1, 9, 313}});
        var estimate = new StratifiedEstimate(sample, new double[] {18_000, 13_500, 288_000, 580_500});
        assertThat(estimate.area(k).value()).isCloseTo(hectares, within(0.5));
        assertThat(estimate.area(k).halfWidth()).isCloseTo(halfWidth, within(0.5));
        assertThat(estimate.overallAccuracy().value()).isCloseTo(0.947, within(0.0005));
    }

    @Test
    void figuresOfATableWorkedOnPaper() {
        var matrix = new ConfusionMatrix(new long[][] {{20, 5, 0}, {10, 15, 0}, {0, 0, 0}});
        assertThat(matrix.overallAccuracy()).isCloseTo(0.7, within(1e-12));
        assertThat(matrix.kappa()).isCloseTo(0.4, within(1e-12));
        assertThat(matrix.usersAccuracy(0)).isEqualTo(0.8);
        assertThat(matrix.producersAccuracy(1)).isEqualTo(0.75);
        assertThat(matrix.averageAccuracy()).isCloseTo((2 / 3.0 + 0.75) / 2, within(1e-12));
        assertThat(matrix.usersAccuracy(2)).isNaN();
    }

    @Property(tries = 50, seed = "1")
    void estimatedAreasAddUpToTheMap(@ForAll long seed) {
        Random random = new Random(seed);
        long[][] counts = new long[4][];
        Arrays.setAll(counts, k -> random.longs(4, 0, k + 1).toArray());
        double[] areas = random.doubles(4, 1, 100).toArray();
        var estimate = new StratifiedEstimate(new ConfusionMatrix(counts), areas);
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(k -> estimate.area(k).value())
                        .sum())
                .isCloseTo(Arrays.stream(areas).sum(), within(1e-9));
    }
}
