package org.geomlr.engine.gaps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.geomlr.engine.Workers;
import org.geomlr.engine.auto.AutoLearner;
import org.geomlr.engine.image.ArrayImage;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.learn.Fit;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.simulate.SceneSimulator;
import org.geomlr.engine.simulate.SyntheticScene;
import org.geomlr.engine.spatial.SpatialPrior;
import org.geomlr.engine.spatial.TileMapper;
import org.junit.jupiter.api.Test;

/** Three noisy dates of one landscape, of which the first is under cloud in the western half. */
class CloudySeriesTest {
    private static final int WIDTH = 130;
    private static final SyntheticScene SCENE = SceneSimulator.landscape(WIDTH, 110, 3);

    private static Image series(IntPredicate clouded) {
        Random random = new Random(1);
        float[][] one = SCENE.image().pixels().planes();
        float[][] planes = new float[3 * one.length][one[0].length];
        for (int b = 0; b < planes.length; b++) {
            for (int i = 0; i < planes[b].length; i++) {
                float value = one[b % one.length][i] * (1 + 0.03f * (float) random.nextGaussian());
                planes[b][i] = b < one.length && clouded.test(i) ? Float.NaN : value;
            }
        }
        GapModel gaps = GapModel.of(FloatMatrices.transpose(planes), planes.length);
        return new ArrayImage(gaps.fill(SCENE.image().bounds(), planes));
    }

    private static TileMapper.Mapped map(Image trainedOn, Image image) {
        Fit fit = new AutoLearner(trainedOn, 1).fit(SCENE.draw(10, 1), Workers.SERIAL);
        return new TileMapper(fit.classifier(), SpatialPrior.of(fit.mu()), List.of())
                .map(image, image.bounds(), Workers.SERIAL);
    }

    private static double westernConfidence(TileMapper.Mapped mapped) {
        float[] confidence = mapped.confidence();
        return IntStream.range(0, confidence.length)
                .filter(i -> i % WIDTH < WIDTH / 2)
                .mapToDouble(i -> confidence[i])
                .average()
                .orElseThrow();
    }

    @Test
    void cloudCostsConfidenceAndHardlyAnyAccuracy() {
        Image clear = series(i -> false);

        TileMapper.Mapped without = map(clear, clear);
        TileMapper.Mapped with = map(clear, series(i -> i % WIDTH < WIDTH / 2));

        assertThat(SCENE.accuracy(with.labels())).isGreaterThan(SCENE.accuracy(without.labels()) - 0.02);
        assertThat(westernConfidence(with)).isLessThan(westernConfidence(without) - 0.01);
        assertThat(with.filled().cardinality()).isEqualTo(WIDTH / 2 * 110);
    }

    @Test
    void aGapDoesNotStandForTheClassWhoseLabelsHadIt() {
        Image trainedOn = series(i -> SCENE.labels()[i] == 0);

        short[] map = map(trainedOn, series(i -> i % WIDTH < WIDTH / 2)).labels();

        double taken = IntStream.range(0, map.length)
                .filter(i -> i % WIDTH < WIDTH / 2 && SCENE.labels()[i] != 0)
                .mapToDouble(i -> map[i] == 0 ? 1 : 0)
                .average()
                .orElseThrow();
        assertThat(taken).isLessThan(0.03);
    }
}
