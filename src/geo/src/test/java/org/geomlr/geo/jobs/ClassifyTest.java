package org.geomlr.geo.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Progress;
import org.geomlr.engine.Workers;
import org.geomlr.engine.settings.Learning;
import org.geomlr.engine.settings.Method;
import org.geomlr.engine.settings.Smoothing;
import org.geomlr.geo.Context;
import org.geomlr.geo.Fixtures;
import org.geomlr.geo.Fixtures.Kept;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.SampleType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassifyTest {
    private static final Landscape SMALL = Landscape.of(130, 110);

    private final Context context = Context.quiet();

    private static Kept classify(RasterSource image, Labels labels, Context context) {
        Kept map = new Kept();
        Classify.run(image, labels, TrainOptions.DEFAULTS, MapOutputs.to(map), context);
        return map;
    }

    @Test
    void aMapOfSeveralTilesIsRightAndTheSameOnAnyNumberOfThreads() {
        Landscape wide = Landscape.of(1100, 90);
        float[] alone = classify(wide.image(), wide.labels(15, 1), new Context(Workers.SERIAL, notice -> {}))
                .values();
        assertThat(wide.accuracy(alone)).isGreaterThan(0.8);
        assertThat(classify(wide.image(), wide.labels(15, 1), new Context(new Workers(3, Progress.NONE), notice -> {}))
                        .values())
                .isEqualTo(alone);
    }

    @Test
    void onePixelAClassWorks() {
        assertThat(SMALL.accuracy(
                        classify(SMALL.image(), SMALL.labels(1, 1), context).values()))
                .isGreaterThan(0.4);
    }

    @ParameterizedTest
    @CsvSource({"1, UINT8, 0", "0, UINT8, 255", "579, UINT16, 0"})
    void theTypeAndNoDataFollowTheCodes(long firstCode, SampleType type, double noData) {
        assertThat(classify(SMALL.image(), SMALL.labels(3, firstCode), context)
                        .raster
                        .bands())
                .containsExactly(Band.of("class", type, noData));
    }

    @Test
    void theSummaryCountsGapsAndUnfamiliarGround() {
        float[][] bands = SMALL.bands();
        Arrays.fill(bands[2], 100, 130, Float.NaN);
        Kept unfamiliar = new Kept();

        MapResult result = Classify.run(
                SMALL.image(bands),
                SMALL.labels(5, 1),
                TrainOptions.DEFAULTS,
                MapOutputs.to(new Kept()).withUnfamiliar(unfamiliar),
                context);

        float[] values = unfamiliar.values();
        double share =
                IntStream.range(0, values.length).filter(i -> values[i] > 0.5).count() / (double) values.length;
        String told = result.summary().replaceFirst("(?s).* ([\\d.]+) % of the map is unlike every label.*", "$1");
        assertThat(Double.parseDouble(told)).isCloseTo(100 * share, within(1.0));
        assertThat(result.summary()).contains("30 have gaps");
    }

    @Test
    void onlyTheDefaultMethodTellsUnfamiliarGround() {
        TrainOptions options = TrainOptions.DEFAULTS.withLearning(Learning.DEFAULTS.withMethod(Method.MLR));

        assertThatThrownBy(() -> Classify.run(
                        SMALL.image(SMALL.bands()),
                        SMALL.labels(5, 1),
                        options,
                        MapOutputs.to(new Kept()).withUnfamiliar(new Kept()),
                        context))
                .hasMessageContaining("--unfamiliar needs a model");
    }

    @Test
    void aMissingPixelIsMissingInEveryOutput() {
        float[][] bands = SMALL.bands();
        Arrays.stream(bands).forEach(band -> band[777] = Float.NaN);
        bands[2][778] = Float.NaN;
        Kept map = new Kept();
        Kept confidence = new Kept();
        Kept probabilities = new Kept();
        Classify.run(
                SMALL.image(bands),
                SMALL.labels(5, 1),
                TrainOptions.DEFAULTS,
                MapOutputs.to(map).withConfidence(confidence).withProbabilities(probabilities),
                context);
        assertThat(List.of(
                        map.values()[777],
                        confidence.values()[777],
                        probabilities.values()[777]))
                .containsExactly(0f, -1f, -1f);
        assertThat(confidence.values()[778]).isEqualTo(probabilities.raster.values()[(int) map.values()[778] - 1][778]);
    }

    @Test
    void rejectionBlanksExactlyTheDoubtfulPixels() {
        Kept map = new Kept();
        Kept confidence = new Kept();
        Classify.run(
                SMALL.image(),
                SMALL.labels(5, 1),
                TrainOptions.DEFAULTS,
                MapOutputs.to(map).withConfidence(confidence).withReject(0.6),
                context);
        assertThat(map.values()).contains(0, 1);
        assertThat(IntStream.range(0, map.values().length))
                .allMatch(i -> (map.values()[i] == 0) == (confidence.values()[i] < 0.6));
    }

    @Test
    void validationLeavesOutWhatWasTrainedOn() {
        MapOutputs outputs = MapOutputs.to(new Kept())
                .withValidation(SMALL.labels(9, 1), null)
                .withReport();
        MapResult result = Classify.run(SMALL.image(), SMALL.labels(5, 1), TrainOptions.DEFAULTS, outputs, context);
        assertThat(result.assessment().orElseThrow().matrix().total())
                .isEqualTo(4L * result.legend().size());
        assertThat(result.report().orElseThrow())
                .contains("Left out " + 5 * result.legend().size() + " reference pixels that the model was trained on")
                .doesNotContain("<script", "http");
    }

    @Test
    void cancellationReachesTheCallerAsItIs() {
        RuntimeException stop = new CancellationException();
        Progress impatient = (task, fraction) -> {
            if (task.equals("Mapping")) {
                throw stop;
            }
        };
        Landscape wide = Landscape.of(600, 90);
        assertThatThrownBy(() ->
                        classify(wide.image(), wide.labels(3, 1), new Context(new Workers(2, impatient), notice -> {})))
                .isSameAs(stop);
    }

    @Test
    void segmentSmoothsPercentagesWhoseNoDataIsZero() {
        Kept map = new Kept();
        RasterSource percentages = Fixtures.raster(SampleType.UINT8, 0, "100 40 90 0 0", "0 60 10 0 100");
        Segment.run(percentages, Fixtures.legend(4, "a", 9, "b"), Smoothing.DEFAULTS, MapOutputs.to(map), context);
        assertThat(map.values()).containsExactly(4, 4, 4, 0, 9);
    }

    @Test
    void aLimitThatLeavesNoTrainingPixelsIsRefused() {
        assertThatThrownBy(() -> TrainOptions.DEFAULTS.withMaxSamples(0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at least 2, not 0");
    }
}
