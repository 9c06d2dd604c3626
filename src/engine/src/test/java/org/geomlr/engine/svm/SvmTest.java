package org.geomlr.engine.svm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.geomlr.engine.spectral.LinearScores;
import org.junit.jupiter.api.Test;

class SvmTest {
    @Test
    void couplingRecoversTheDistributionBehindConsistentOdds() {
        float[] logOdds = {(float) Math.log(0.6 / 0.3), (float) Math.log(0.6 / 0.1), (float) Math.log(0.3 / 0.1)};
        float[][] probabilities = new float[3][1];

        new PairwiseCoupling(3, new LinearScores(new float[3][1], logOdds)).decide(new float[1][1], probabilities, 1);

        assertThat(new float[] {probabilities[0][0], probabilities[1][0], probabilities[2][0]})
                .containsExactly(new float[] {0.6f, 0.3f, 0.1f}, within(1e-4f));
    }

    @Test
    void theMachinesFindTheWidestMarginsOnALine() {
        float[] x = {0, 1, 3, 4, 8};
        float[][] kernel = new float[5][5];
        IntStream.range(0, 25).forEach(i -> kernel[i / 5][i % 5] = x[i / 5] * x[i % 5]);
        float[][] values = new float[3][5];

        new KernelMachines(kernel)
                .train(new int[][] {{0, 1}, {2, 3}, {4}}, 1000)
                .compute(kernel, values, 5);

        assertThat(values[0]).containsExactly(new float[] {2, 1, -1, -2, -6}, within(0.01f));
        assertThat(values[2]).containsExactly(new float[] {3, 2.5f, 1.5f, 1, -1}, within(0.01f));
    }

    @Test
    void plattsSlopeMatchesHowOftenTheMachineIsRight() {
        double[] nineInTenRight = IntStream.range(0, 10_000)
                .mapToDouble(i -> i % 10 == 0 ? -1 : 1)
                .toArray();

        assertThat(PlattScaling.of(nineInTenRight).slope()).isCloseTo(Math.log(9), within(0.01));
    }
}
