package org.geomlr.engine.questions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.geomlr.engine.math.FloatMatrices;

class VarianceReductionTest {
    private static final int POINTS = 14;

    @Property(tries = 25, seed = "1")
    void eachPickIsTheOneThatARefitFindsBest(@ForAll long seed) {
        Random random = new Random(seed);
        double ridge = 0.01 + random.nextDouble() / 3;
        double[] x = random.doubles(POINTS, 0, 4).toArray();
        double[] y = random.doubles(POINTS, 0, 4).toArray();
        float[][] prior = new float[POINTS][POINTS];
        float[] weights = new float[POINTS];
        for (int i = 0; i < POINTS; i++) {
            weights[i] = random.nextFloat();
            for (int j = 0; j < POINTS; j++) {
                prior[i][j] = (float) Math.exp(-Math.hypot(x[i] - x[j], y[i] - y[j]));
            }
        }
        VarianceReduction design = new VarianceReduction(FloatMatrices.copy(prior), ridge);
        design.take(0);
        List<Integer> labelled = new ArrayList<>(List.of(0));

        while (labelled.size() < 6) {
            double before = remaining(prior, ridge, weights, labelled);
            double[] gains = new double[POINTS];
            for (int i = 0; i < POINTS; i++) {
                if (!labelled.contains(i)) {
                    gains[i] = before
                            - remaining(
                                    prior,
                                    ridge,
                                    weights,
                                    Stream.concat(labelled.stream(), Stream.of(i))
                                            .toList());
                    assertThat(design.gain(i, weights)).isCloseTo(gains[i], within(1e-4));
                }
            }
            int picked = design.takeBest(i -> design.gain(i, weights));
            assertThat(gains[picked]).isCloseTo(Arrays.stream(gains).max().orElseThrow(), within(1e-4));
            labelled.add(picked);
        }
    }

    /** The weighted sum of the variances of a process that is fitted afresh. */
    private static double remaining(float[][] prior, double ridge, float[] weights, List<Integer> labelled) {
        int n = labelled.size();
        DMatrixRMaj among = new DMatrixRMaj(n, n);
        DMatrixRMaj across = new DMatrixRMaj(n, POINTS);
        for (int a = 0; a < n; a++) {
            for (int b = 0; b < n; b++) {
                among.set(a, b, (a == b ? ridge : 0) + prior[labelled.get(a)][labelled.get(b)]);
            }
            for (int j = 0; j < POINTS; j++) {
                across.set(a, j, prior[labelled.get(a)][j]);
            }
        }
        DMatrixRMaj solved = new DMatrixRMaj(n, POINTS);
        CommonOps_DDRM.solve(among, across, solved);
        DMatrixRMaj explained = CommonOps_DDRM.multTransA(across, solved, null);
        return IntStream.range(0, POINTS)
                .mapToDouble(j -> weights[j] * (prior[j][j] - explained.get(j, j)))
                .sum();
    }
}
