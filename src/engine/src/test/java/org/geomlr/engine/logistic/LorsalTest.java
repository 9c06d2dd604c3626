package org.geomlr.engine.logistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.geomlr.engine.Workers;
import org.junit.jupiter.api.Test;

class LorsalTest {
    @Property(tries = 12, seed = "1")
    void reachesTheObjectiveOfProximalGradientAscent(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int classes, @ForAll boolean sparse) {
        Problem problem = Problem.random(seed, classes, 5, 60);
        double lambda = sparse ? 3 : 0.1;
        Lorsal lorsal = new Lorsal(problem.features(), problem.labels(), lambda);

        double start = objective(problem, lorsal.solve(lorsal.coldScores(), 0, Workers.SERIAL), lambda);
        double end = objective(problem, lorsal.solve(lorsal.coldScores(), Lorsal.STEPS, Workers.SERIAL), lambda);

        assertThat(end).isGreaterThan(start);
        assertThat(end).isCloseTo(objective(problem, slowSolution(problem, lambda), lambda), within(0.05));
    }

    @Test
    void aStrongPriorLeavesExactZeros() {
        Problem problem = Problem.random(1, 2, 20, 60);
        Lorsal lorsal = new Lorsal(problem.features(), problem.labels(), 8);

        float[] weights = lorsal.solve(lorsal.coldScores(), Lorsal.STEPS, Workers.SERIAL)[0];

        assertThat(weights).contains(0f);
        assertThat(weights[1]).isPositive();
    }

    @Test
    void softLabelsAreMatchedByTheProbabilities() {
        float[][] features = {{1, 1}, {0, 1}};
        Problem problem = new Problem(features, new float[][] {{0.7f, 0.1f}, {0.2f, 0.3f}, {0.1f, 0.6f}});
        Lorsal lorsal = new Lorsal(features, problem.labels(), 1e-4);

        float[][] weights = lorsal.solve(lorsal.coldScores(), Lorsal.STEPS, Workers.SERIAL);

        assertThat(problem.probabilities(weights, 0)).containsExactly(new double[] {0.7, 0.2, 0.1}, within(0.01));
        assertThat(problem.probabilities(weights, 1)).containsExactly(new double[] {0.1, 0.3, 0.6}, within(0.01));
    }

    private static double objective(Problem problem, float[][] weights, double lambda) {
        double norm = 0;
        for (float[] row : weights) {
            for (float weight : row) {
                norm += Math.abs(weight);
            }
        }
        return problem.logLikelihood(weights) - lambda * norm;
    }

    private static float[][] slowSolution(Problem problem, double lambda) {
        float[][] weights = new float[problem.labels().length - 1][problem.features().length];
        double rate = 0.015;
        for (int step = 0; step < 1500; step++) {
            double[][] gradient = problem.gradient(weights);
            for (int k = 0; k < weights.length; k++) {
                for (int f = 0; f < weights[k].length; f++) {
                    double moved = weights[k][f] + rate * gradient[k][f];
                    weights[k][f] = (float) (Math.signum(moved) * Math.max(0, Math.abs(moved) - rate * lambda));
                }
            }
        }
        return weights;
    }
}
