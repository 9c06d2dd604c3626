package org.geomlr.geo.assess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geomlr.geo.assess.Surveys.PIXELS;
import static org.geomlr.geo.assess.Surveys.WIDTH;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleToIntFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.geomlr.engine.accuracy.StratifiedEstimate.Interval;
import org.geomlr.geo.jobs.Assess;
import org.geomlr.geo.jobs.SampleMap;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.vector.Feature;
import org.junit.jupiter.api.Test;

/** Samples are drawn again and again from a known truth, and their 95 % intervals must hold it about that often. */
class CoverageTest {
    private static final int SURVEYS = 200;

    /** Fields of 10 x 5 pixels, with classes of 50, 30 and 20 %. */
    private static final int[] TRUTH = byField(1, field -> field < 0.5 ? 1 : field < 0.8 ? 2 : 3);

    private static final int[] FIRST = mapped(2);
    private static final int[] SECOND = mapped(3);

    private static int[] byField(long seed, DoubleToIntFunction value) {
        double[] fields = new Random(seed).doubles(PIXELS).toArray();
        return IntStream.range(0, PIXELS)
                .map(place -> value.applyAsInt(fields[place / WIDTH / 5 * WIDTH + place % WIDTH / 10]))
                .toArray();
    }

    /** One field in five is mostly wrong, and the others mostly right. */
    private static int[] mapped(long seed) {
        int[] errorsInHundred = byField(seed, field -> field < 0.2 ? 80 : 5);
        Random random = new Random(seed);
        return IntStream.range(0, PIXELS)
                .map(p -> random.nextInt(100) < errorsInHundred[p] ? (TRUTH[p] + random.nextInt(2)) % 3 + 1 : TRUTH[p])
                .toArray();
    }

    @Test
    void aStratifiedSample() {
        assertThat(coverage(FIRST, SampleDesign.DEFAULTS, CoverageTest::drawnOnFirst))
                .allSatisfy(share -> assertThat(share).isBetween(0.92, 0.98));
    }

    @Test
    void aSampleOfAnotherMap() {
        assertThat(coverage(SECOND, SampleDesign.DEFAULTS, CoverageTest::drawnOnFirst))
                .allSatisfy(share -> assertThat(share).isBetween(0.92, 0.98));
    }

    @Test
    void aClusteredSampleOnlyIfItsClustersAreNamed() {
        assertThat(coverage(FIRST, SampleDesign.DEFAULTS.withCluster("plot"), CoverageTest::plots))
                .allSatisfy(share -> assertThat(share).isBetween(0.91, 0.99));
        assertThat(coverage(FIRST, SampleDesign.DEFAULTS, CoverageTest::plots).get(0))
                .isLessThan(0.8);
    }

    private static Labels drawnOnFirst(int seed) {
        return Labels.of(
                Surveys.answered(
                        SampleMap.run(Surveys.map(p -> FIRST[p]), 300, 100, seed, Surveys.context()), p -> TRUTH[p]),
                "class");
    }

    /** 50 plots of 3 x 3 pixels, which wrap around the edges so that all pixels are equally likely. */
    private static Labels plots(int seed) {
        Random random = new Random(seed);
        List<Feature> points = new ArrayList<>();
        for (int plot = 0; plot < 50; plot++) {
            int corner = random.nextInt(PIXELS);
            for (int i = 0; i < 9; i++) {
                int place = (corner + i / 3 * WIDTH + i % 3) % PIXELS;
                points.add(Feature.of(points.size(), Surveys.point(place), "" + TRUTH[place], "plot " + plot));
            }
        }
        return Surveys.points(points, "class", "plot");
    }

    /** How often the intervals hold: of the map's accuracy, and of the classes' areas, user's and producer's accuracies. */
    private static List<Double> coverage(int[] codes, SampleDesign design, IntFunction<Labels> draw) {
        RasterSource map = Surveys.map(p -> codes[p]);
        double[] right = new double[3];
        double[] area = new double[3];
        double[] mapped = new double[3];
        for (int p = 0; p < PIXELS; p++) {
            right[TRUTH[p] - 1] += TRUTH[p] == codes[p] ? 1 : 0;
            area[TRUTH[p] - 1]++;
            mapped[codes[p] - 1]++;
        }
        double[] held = new double[4];
        for (int seed = 0; seed < SURVEYS; seed++) {
            Assessment found = Assess.run(map, draw.apply(seed), design, null, null, Surveys.context());
            held[0] += holds(found.weightedAccuracy(), (right[0] + right[1] + right[2]) / PIXELS);
            for (int k = 0; k < 3; k++) {
                held[1] += holds(found.hectares(k), area[k]) / 3;
                held[2] += holds(found.weightedUsersAccuracy(k), right[k] / mapped[k]) / 3;
                held[3] += holds(found.weightedProducersAccuracy(k), right[k] / area[k]) / 3;
            }
        }
        return IntStream.range(0, held.length).mapToObj(i -> held[i] / SURVEYS).toList();
    }

    private static double holds(Interval interval, double truth) {
        return Math.abs(interval.value() - truth) <= interval.halfWidth() ? 1 : 0;
    }
}
