package org.geomlr.engine.svm;

import java.util.Arrays;
import java.util.stream.IntStream;
import libsvm.svm;
import libsvm.svm_model;
import libsvm.svm_node;
import libsvm.svm_parameter;
import libsvm.svm_problem;
import org.geomlr.engine.spectral.LinearScores;

/**
 * Trains one machine for each pair of classes on a kernel that is already computed. This is the only class that calls
 * libsvm. It never asks for probabilities or cross-validation, which draw from a random generator that all threads share.
 */
final class KernelMachines {
    static {
        svm.svm_set_print_string_function(text -> {});
    }

    private final svm_node[][] rows;

    KernelMachines(float[][] kernel) {
        rows = new svm_node[kernel.length][kernel.length + 1];
        for (int i = 0; i < kernel.length; i++) {
            rows[i][0] = node(i + 1);
            // libsvm finds a precomputed value by its position alone, so the two halves can share their nodes.
            for (int j = 0; j <= i; j++) {
                rows[i][j + 1] = node(kernel[i][j]);
                rows[j][i + 1] = rows[i][j + 1];
            }
        }
    }

    private static svm_node node(double value) {
        svm_node node = new svm_node();
        node.value = value;
        return node;
    }

    /**
     * The decision values of all pairs, in the order of {@link PairwiseCoupling}, as sums over the kernel's rows.
     *
     * @param classes the rows to learn from, at least one for each class
     */
    LinearScores train(int[][] classes, double cost) {
        int pairs = classes.length * (classes.length - 1) / 2;
        LinearScores scores = new LinearScores(new float[pairs][rows.length], new float[pairs]);
        for (int a = 0, pair = 0; a < classes.length; a++) {
            for (int b = a + 1; b < classes.length; b++, pair++) {
                int[] members = IntStream.concat(Arrays.stream(classes[a]), Arrays.stream(classes[b]))
                        .toArray();
                svm_model model = svm.svm_train(problem(members, classes[a].length), parameters(cost));
                for (int s = 0; s < model.l; s++) {
                    scores.weights()[pair][members[model.sv_indices[s] - 1]] = (float) model.sv_coef[0][s];
                }
                scores.biases()[pair] = (float) -model.rho[0];
            }
        }
        return scores;
    }

    private svm_problem problem(int[] members, int positives) {
        svm_problem problem = new svm_problem();
        problem.l = members.length;
        problem.x = Arrays.stream(members).mapToObj(i -> rows[i]).toArray(svm_node[][]::new);
        problem.y = new double[members.length];
        Arrays.setAll(problem.y, i -> i < positives ? 1 : -1);
        return problem;
    }

    private static svm_parameter parameters(double cost) {
        svm_parameter parameters = new svm_parameter();
        parameters.svm_type = svm_parameter.C_SVC;
        parameters.kernel_type = svm_parameter.PRECOMPUTED;
        parameters.C = cost;
        parameters.eps = 1e-3;
        parameters.cache_size = 16;
        parameters.shrinking = 1;
        return parameters;
    }
}
