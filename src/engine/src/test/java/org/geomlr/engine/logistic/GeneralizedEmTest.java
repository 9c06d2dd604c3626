package org.geomlr.engine.logistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.math.FloatMatrices;
import org.junit.jupiter.api.Test;

class GeneralizedEmTest {
    private static final double LAMBDA = 0.5;

    @Property(tries = 20, seed = "1")
    void theObjectiveNeverFalls(@ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int classes) {
        Problem problem = Problem.random(seed, classes, 6, 40);
        DMatrixRMaj precision = precision(problem);
        GeneralizedEm em = new GeneralizedEm(problem.features(), problem.labels(), precision, LAMBDA);
        double start = objective(problem, precision, em.weights());

        double before = start;
        for (int step = 0; step < 30; step++) {
            em.step();
            double after = objective(problem, precision, em.weights());
            assertThat(after).isGreaterThan(before - 1e-4);
            before = after;
        }
        assertThat(before).isGreaterThan(start);
    }

    @Test
    void itEndsWhereFiniteDifferencesFindNoSlope() {
        Problem problem = Problem.random(3, 3, 4, 40);
        DMatrixRMaj precision = precision(problem);
        GeneralizedEm em = new GeneralizedEm(problem.features(), problem.labels(), precision, LAMBDA);
        IntStream.range(0, 5000).forEach(step -> em.step());
        float[][] weights = em.weights();

        for (float[] row : weights) {
            for (int f = 0; f < row.length; f++) {
                row[f] += 0.01f;
                double above = objective(problem, precision, weights);
                row[f] -= 0.02f;
                double below = objective(problem, precision, weights);
                row[f] += 0.01f;
                assertThat((above - below) / 0.02).isCloseTo(0, within(0.01));
            }
        }
    }

    @Test
    void theGraphJoinsNeighboursAndLikeSpectraAndIgnoresAConstant() {
        List<Pixel> pixels = List.of(new Pixel(0, 0), new Pixel(1, 1), new Pixel(9, 9));
        PixelGraph graph = PixelGraph.of(pixels, new float[][] {{0}, {5}, {1}});

        assertThat(graph.edges())
                .extracting(edge -> edge.from() + "-" + edge.to())
                .containsExactly("0-1", "0-2", "1-2", "2-0");
        assertThat(graph.roughness(new float[][] {{1}, {1}, {1}}).get(0, 0)).isZero();
    }

    private static DMatrixRMaj precision(Problem problem) {
        float[][] byPixel = FloatMatrices.transpose(problem.features());
        List<Pixel> row = IntStream.range(0, byPixel.length)
                .mapToObj(x -> new Pixel(x, 0))
                .toList();
        DMatrixRMaj precision = PixelGraph.of(row, byPixel).roughness(byPixel);
        IntStream.range(0, precision.numRows).forEach(f -> precision.add(f, f, 0.1));
        return precision;
    }

    private static double objective(Problem problem, DMatrixRMaj precision, float[][] weights) {
        int size = precision.numRows;
        double objective = problem.logLikelihood(weights);
        for (float[] row : weights) {
            double roughness = 0;
            for (int f = 0; f < size; f++) {
                for (int g = 0; g < size; g++) {
                    roughness += row[f] * precision.get(f, g) * row[g];
                }
            }
            objective -= size / 2.0 * Math.log(size / LAMBDA + roughness);
        }
        return objective;
    }
}
