package org.geomlr.engine.select;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Workers;
import org.geomlr.engine.features.Scaling;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.logistic.SparseLogistic;
import org.geomlr.engine.settings.Criterion;
import org.geomlr.engine.spectral.Examples;
import org.geomlr.engine.spectral.FeatureLearner;
import org.geomlr.engine.spectral.SpectralTrainer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectorTest {
    private static final List<Candidate> TABLE = row(new float[][] {
        {0.90f, 0.05f, 0.05f},
        {0.45f, 0.44f, 0.11f},
        {0.40f, 0.30f, 0.30f},
        {0.50f, 0.25f, 0.25f},
        {0.20f, 0.78f, 0.02f},
        {0.52f, 0.47f, 0.01f}
    });

    @ParameterizedTest
    @CsvSource({"ENTROPY, 2 3 1", "BT, 1 5 2", "MS, 3 5 1", "MBT, 5 4 1"})
    void eachCriterionTakesTheKnownPixelsFirst(Criterion criterion, String expected) {
        assertThat(columns(Selector.of(criterion, 1).pick(TABLE, 3))).isEqualTo(expected);
    }

    @Test
    void randomDependsOnTheSeedAndFavoursNoPixel() {
        int[] firsts = new int[TABLE.size()];
        for (long seed = 0; seed < 1200; seed++) {
            firsts[
                    Selector.of(Criterion.RANDOM, seed)
                            .pick(TABLE, 1)
                            .get(0)
                            .pixel()
                            .x()]++;
        }
        assertThat(IntStream.of(firsts)).allMatch(count -> count > 150 && count < 250);
    }

    @Test
    void mutualInformationPrefersAnUnsurePixelFarFromTheLabels() {
        float[][] spectra = {{0, 0.1f}, {0, 5}, {5, 5}};
        List<Candidate> pool = row(new float[][] {{0.5f, 0.5f}, {0.5f, 0.5f}, {1, 1e-9f}});

        assertThat(columns(Selector.of(Criterion.MI, 1, fitted(spectra), Workers.SERIAL)
                        .pick(pool, 3)))
                .isEqualTo("1 0 2");
    }

    @Test
    void theCommitteeDisagreesBetweenTheClasses() {
        float[][] spectra = {{-2, 0}, {0, 0}, {2, 0}};
        List<Candidate> pool = row(new float[][] {{0.5f, 0.5f}, {1, 0}, {0.5f, 0.5f}});

        assertThat(columns(Selector.of(Criterion.NEQB, 1, fitted(spectra), Workers.SERIAL)
                        .pick(pool, 1)))
                .isEqualTo("1");
    }

    @Test
    void votesAreJudgedByHowEvenlyTheySplit() {
        assertThat(Committee.disagreement(new int[] {6, 0, 0})).isZero();
        assertThat(Committee.disagreement(new int[] {3, 3, 0})).isCloseTo(1, within(1e-9));
        assertThat(Committee.disagreement(new int[] {6, 2, 0})).isCloseTo(0.8113, within(1e-4));
    }

    @Test
    void criteriaThatNeedAModelSaySo() {
        assertThatThrownBy(() -> Selector.of(Criterion.NEQB, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("neqb", "bt");
    }

    @Test
    void tiesAreRankedEvenWhereTheBestProbabilityRoundsToOne() {
        List<Candidate> pool = row(new float[][] {{1, 1e-15f}, {1, 1e-12f}});

        assertThat(columns(Selector.of(Criterion.BT, 1).pick(pool, 1))).isEqualTo("1");
    }

    @Test
    void aSpreadBatchSkipsNeighboursUntilNothingElseIsLeft() {
        Selector selector = Selector.of(Criterion.BT, 1);

        assertThat(columns(selector.pick(TABLE, 2, 3))).isEqualTo("1 5");
        assertThat(columns(selector.pick(TABLE, 4, 2))).isEqualTo("1 5 3 2");
    }

    @Property(tries = 40, seed = "1")
    void aTileAndAShuffledPoolAgreeOnTheFirstPixel(@ForAll long seed, @ForAll Criterion criterion) {
        Selector selector = Selector.of(
                Selector.needsClassifier(criterion) || criterion == Criterion.VARIANCE ? Criterion.BT : criterion,
                seed);
        Random random = new Random(seed);
        Tile tile = Tile.blank(new Window(7, 3, 5, 4), 2);
        List<Candidate> pool = new ArrayList<>();
        for (int i = 1; i < 20; i++) {
            tile.valid()[i] = true;
            tile.planes()[0][i] = random.nextFloat();
            tile.planes()[1][i] = 1 - tile.planes()[0][i];
            pool.add(new Candidate(new Pixel(7 + i % 5, 3 + i / 5), tile.pixel(i)));
        }
        Collections.shuffle(pool, random);

        float[] priorities = selector.priorities(tile);
        Pixel first = selector.pick(pool, 1).get(0).pixel();

        assertThat(priorities[0]).isEqualTo(Float.NEGATIVE_INFINITY);
        float top = priorities[tile.window().index(first.x(), first.y())];
        assertThat(IntStream.range(0, 20)).allMatch(i -> priorities[i] <= top);
    }

    /** A linear model of two noisy classes, to the left and the right of the origin, and the candidates' spectra. */
    private static FittedClassifier fitted(float[][] candidates) {
        Random random = new Random(1);
        float[][] spectra = new float[40][];
        float[][] labels = new float[40][];
        for (int i = 0; i < 40; i += 2) {
            spectra[i] = new float[] {1 + (float) random.nextGaussian(), (float) random.nextGaussian()};
            spectra[i + 1] = new float[] {-spectra[i][0], spectra[i][1] + 0.2f};
            labels[i] = Examples.oneHot(0, 2);
            labels[i + 1] = Examples.oneHot(1, 2);
        }
        Examples examples = new Examples(
                IntStream.range(0, 40).mapToObj(x -> new Pixel(x, 1)).toList(), spectra, labels);
        SpectralTrainer trainer = new SparseLogistic(Scaling.standardizing(spectra), FeatureLearner.linear(), 0.001);
        return new FittedClassifier(
                trainer.train(examples, Workers.SERIAL),
                trainer,
                examples,
                pixels -> pixels.stream().map(pixel -> candidates[pixel.x()]).toArray(float[][]::new));
    }

    private static List<Candidate> row(float[][] probabilities) {
        return IntStream.range(0, probabilities.length)
                .mapToObj(x -> new Candidate(new Pixel(x, 0), probabilities[x]))
                .toList();
    }

    private static String columns(List<Candidate> candidates) {
        return String.join(" ", candidates.stream().map(c -> "" + c.pixel().x()).toList());
    }
}
