package org.geomlr.engine.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.geomlr.engine.accuracy.SurveyEstimator.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geomlr.engine.accuracy.SurveyEstimator.SampleCell;
import org.geomlr.engine.accuracy.SurveyEstimator.Share;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurveyEstimatorTest {
    private static final long[][] OLOFSSON = {{66, 0, 5, 4}, {0, 55, 8, 12}, {1, 0, 153, 11}, {2, 1, 9, 313}};
    private static final double[] AREAS = {18_000, 13_500, 288_000, 580_500};

    private static SurveyEstimator of(long[][] counts, double[] areas) {
        List<SampleCell> cells = new ArrayList<>();
        for (int i = 0; i < counts.length; i++) {
            for (int j = 0; j < counts.length; j++) {
                cells.add(new SampleCell(i, NONE, i, j, counts[i][j]));
            }
        }
        return new SurveyEstimator(cells, areas);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.75, 0.88, 0.07", "1, 0.85, 0.73, 0.10", "2, 0.93, 0.93, 0.04", "3, 0.96, 0.96, 0.02"})
    void accuraciesMatchThePublishedExample(int k, double producers, double users, double usersHalfWidth) {
        SurveyEstimator estimator = of(OLOFSSON, AREAS);
        assertThat(estimator.producersAccuracy(k).value()).isCloseTo(producers, within(0.005));
        assertThat(estimator.usersAccuracy(k).value()).isCloseTo(users, within(0.005));
        assertThat(estimator.usersAccuracy(k).halfWidth()).isCloseTo(usersHalfWidth, within(0.005));
    }

    /** Equation 7 of Olofsson et al. 2014, written out. */
    @Property(tries = 30, seed = "1")
    void producersVarianceIsThePublishedFormula(@ForAll long seed) {
        Random random = new Random(seed);
        long[][] n = new long[3][];
        Arrays.setAll(n, i -> random.longs(3, 1, 40).toArray());
        double[] areas = random.doubles(3, 1, 100).toArray();
        double[] variances = new double[3];
        double[] found = new double[3];
        for (int i = 0; i < 3; i++) {
            double total = (double) Arrays.stream(n[i]).sum();
            found[i] = areas[i] * n[i][0] / total;
            variances[i] = found[i] * (areas[i] - found[i]) / (total - 1);
        }
        double area = Arrays.stream(found).sum();
        double p = found[0] / area;
        double variance = ((1 - p) * (1 - p) * variances[0] + p * p * (variances[1] + variances[2])) / (area * area);
        assertThat(of(n, areas).producersAccuracy(0).halfWidth()).isCloseTo(1.96 * Math.sqrt(variance), within(1e-12));
    }

    /** Clusters of one size in one stratum are a plain sample of their means: here 0.2, 0.6, 0.6, 0.6 and 1. */
    @Test
    void equalClustersGiveTheStudentIntervalOfTheirMeans() {
        List<SampleCell> cells = new ArrayList<>();
        long[] right = {2, 6, 6, 6, 10};
        for (int c = 0; c < right.length; c++) {
            cells.addAll(List.of(new SampleCell(0, c, 0, 0, right[c]), new SampleCell(0, c, 0, 1, 10 - right[c])));
        }
        Share accuracy = new SurveyEstimator(cells, new double[] {1}).overallAccuracy();
        assertThat(accuracy.value()).isCloseTo(0.6, within(1e-12));
        assertThat(accuracy.halfWidth()).isCloseTo(2.776 * Math.sqrt(0.08 / 5), within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"2, 4.303", "5, 2.571", "10, 2.228", "35, 2.030"})
    void studentsQuantilesMatchTheTables(double freedom, double quantile) {
        assertThat(SurveyEstimator.student(freedom)).isCloseTo(quantile, withinPercentage(1));
    }

    @Test
    void aSampleWithNoErrorHasWilsonsRange() {
        Share accuracy = of(new long[][] {{30}}, new double[] {1}).overallAccuracy();
        assertThat(accuracy.halfWidth()).isZero();
        assertThat(accuracy.low()).isCloseTo(0.8865, within(0.0001));
        assertThat(accuracy.high()).isEqualTo(1);
    }

    /** Wilson's bound on none of 100 is 3.7 %, or 333 of the large stratum's 9,000. */
    @Test
    void aSmallClassMayHideInALargeStratum() {
        Share found =
                of(new long[][] {{30, 0}, {0, 100}}, new double[] {1000, 9000}).producersAccuracy(0);
        assertThat(found.value()).isEqualTo(1);
        assertThat(found.low()).isCloseTo(1000 / 1333.0, within(0.001));
    }

    @Test
    void pixelsWhereTheMapHasNoClassKeepTheirShareOfTheStratum() {
        List<SampleCell> cells = List.of(
                new SampleCell(0, NONE, 0, 0, 10),
                new SampleCell(0, NONE, NONE, 0, 30),
                new SampleCell(1, NONE, 0, 1, 10));
        assertThat(new SurveyEstimator(cells, new double[] {400, 100})
                        .overallAccuracy()
                        .value())
                .isCloseTo(0.5, within(1e-12));
    }
}
