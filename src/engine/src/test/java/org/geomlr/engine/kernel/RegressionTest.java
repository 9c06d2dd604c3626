package org.geomlr.engine.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.learn.Sample;
import org.geomlr.engine.learn.TrainingSet;
import org.geomlr.engine.math.Cholesky;
import org.geomlr.engine.math.ForwardSelection;
import org.geomlr.engine.views.Points;
import org.geomlr.engine.views.View;

class RegressionTest {
    private static final int CLASSES = 3;

    /** Random points in two views, in groups of three that take the classes in turn. */
    private record Problem(Points points, GroupedLabels labels, List<ViewKernel> kernels) {
        static Problem of(int groups, long seed) {
            Random random = new Random(seed);
            int size = 3 * groups;
            Points points = new Points(
                    Map.of(View.SPECTRUM, gaussian(3, size, random), View.FIELD, gaussian(2, size, random)), size);
            List<Sample> samples = IntStream.range(0, size)
                    .mapToObj(i -> new Sample(new Pixel(i, 0), i / 3 % CLASSES, i / 3))
                    .toList();
            GroupedLabels labels = new GroupedLabels(new TrainingSet(CLASSES, samples));
            List<ViewKernel> kernels = List.of(
                    ViewKernel.fit(View.SPECTRUM, points, labels, points).orElseThrow(),
                    ViewKernel.fit(View.FIELD, points, labels, points).orElseThrow());
            return new Problem(points, labels, kernels);
        }

        int[] all() {
            return IntStream.range(0, labels.size()).toArray();
        }

        List<float[][]> matrices() {
            return kernels.stream().map(ViewKernel::amongCentres).toList();
        }
    }

    private static float[][] gaussian(int rows, int columns, Random random) {
        float[][] values = new float[rows][columns];
        for (float[] row : values) {
            for (int j = 0; j < columns; j++) {
                row[j] = (float) random.nextGaussian();
            }
        }
        return values;
    }

    @Property(tries = 20, seed = "5")
    void aKernelIsOneOverOnePlusTheSquaredDistance(@ForAll long seed) {
        Problem problem = Problem.of(15, seed);
        ViewKernel kernel = problem.kernels.get(0);
        float[][] values = kernel.values(problem.points);
        float[][] components = problem.points.in(kernel.view());
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < values.length; j++) {
                double squared = 0;
                for (int c = 0; c < components.length; c++) {
                    squared += Math.pow(kernel.gains()[c] * (components[c][i] - components[c][j]), 2);
                }
                assertThat((double) values[i][j]).isCloseTo(1 / (1 + squared), within(1e-5));
            }
        }
    }

    @Property(tries = 20, seed = "1")
    void choleskyAgreesWithEjml(@ForAll @IntRange(min = 2, max = 25) int groups, @ForAll long seed) {
        Problem problem = Problem.of(groups, seed);
        double[][] matrix = new KernelWeights(new double[] {0.4, 0.6}, 0.5).covariance(3 * groups, problem.matrices());
        DMatrixRMaj expected = fromUpperTriangle(matrix);
        double determinant = CommonOps_DDRM.det(expected);
        CommonOps_DDRM.invert(expected);
        Cholesky cholesky = Cholesky.of(matrix);
        assertThat(cholesky.logDeterminant()).isCloseTo(Math.log(determinant), within(1e-8));
        assertThat(new DMatrixRMaj(cholesky.inverseAt(problem.all())).data)
                .containsExactly(expected.data, within(1e-9));
    }

    @Property(tries = 10, seed = "2")
    void theEvidencesGradientIsItsFiniteDifference(@ForAll long seed) {
        Problem problem = Problem.of(7, seed);
        List<double[]> targets = IntStream.range(0, CLASSES)
                .mapToObj(k -> problem.labels.centredIndicator(k, problem.all()))
                .toList();
        Evidence evidence = new Evidence(List.of(new Evidence.Draw(problem.matrices(), targets)));
        double[] x = new Random(seed).doubles(3, -2, 1).toArray();
        double[] gradient = new double[3];
        evidence.at(x, gradient);
        for (int i = 0; i < x.length; i++) {
            double[] up = x.clone();
            double[] down = x.clone();
            up[i] += 1e-5;
            down[i] -= 1e-5;
            double slope = (evidence.at(up, new double[3]) - evidence.at(down, new double[3])) / 2e-5;
            assertThat(gradient[i]).isCloseTo(slope, within(1e-5));
        }
    }

    @Property(tries = 10, seed = "3")
    void heldOutScoresAreThoseOfARegressionWithoutTheGroup(@ForAll @IntRange(max = 7) int left, @ForAll long seed) {
        Problem problem = Problem.of(8, seed);
        KernelWeights mixture = new KernelWeights(new double[] {0.3, 0.7}, 0.05);
        int[] group = problem.labels.groups().get(left);
        double[][] scores = new KernelRidge(problem.kernels, mixture, 0, problem.labels).heldOut(group);

        DMatrixRMaj covariance = fromUpperTriangle(mixture.covariance(24, problem.matrices()));
        int[] rest = Arrays.stream(problem.all()).filter(i -> i / 3 != left).toArray();
        for (int k = 0; k < CLASSES; k++) {
            DMatrixRMaj targets = new DMatrixRMaj(problem.labels.centredIndicator(k, problem.all()));
            DMatrixRMaj duals = solve(part(covariance, rest, rest), part(targets, rest, new int[] {0}));
            DMatrixRMaj expected = CommonOps_DDRM.mult(part(covariance, group, rest), duals, null);
            for (int a = 0; a < group.length; a++) {
                assertThat(scores[a][k])
                        .isCloseTo(expected.get(a) + problem.labels.share(k, problem.all()), within(1e-7));
            }
        }
    }

    @Property(tries = 10, seed = "6")
    void thePosteriorIsThatOfAGaussianProcess(@ForAll long seed) {
        Problem problem = Problem.of(8, seed);
        KernelWeights weights = new KernelWeights(new double[] {0.3, 0.7}, 0.05);
        int[] labelled = IntStream.range(0, 18).toArray();
        int[] others = IntStream.range(18, 24).toArray();
        Points unlabelled = problem.points.select(others);
        Posterior all = Posterior.of(problem.kernels, weights, 24);

        Posterior posterior = all.given(problem.points.select(labelled));

        DMatrixRMaj covariance = fromUpperTriangle(weights.covariance(24, problem.matrices()));
        DMatrixRMaj expected = part(covariance, others, others);
        CommonOps_DDRM.multAdd(
                -1,
                part(covariance, others, labelled),
                solve(part(covariance, labelled, labelled), part(covariance, labelled, others)),
                expected);
        for (int i = 0; i < others.length; i++) {
            double variance = expected.get(i, i) - weights.ridge();
            assertThat((double) posterior.variances(unlabelled)[i]).isCloseTo(variance, within(1e-4));
            assertThat((double) all.variancesWithout(Collections.nCopies(others.length, others), unlabelled)[i])
                    .isCloseTo(variance, within(1e-4));
            assertThat((double) posterior.covariance(unlabelled)[i][(i + 1) % 6])
                    .isCloseTo(expected.get(i, (i + 1) % 6), within(1e-4));
        }
    }

    @Property(tries = 20, seed = "4")
    void forwardSelectionGivesLeastSquaresOnWhatItChose(
            @ForAll @IntRange(min = 1, max = 9) int terms, @ForAll long seed) {
        Random random = new Random(seed);
        double[][] design = new double[30][];
        Arrays.setAll(design, i -> random.doubles(9, -1, 1).toArray());
        double[] target = Arrays.stream(design)
                .mapToDouble(row -> 5 * row[4] + random.nextGaussian() / 4)
                .toArray();
        ForwardSelection selection = new ForwardSelection(design, new double[][] {target});
        IntStream.range(0, terms).forEach(unused -> selection.grow());

        int[] chosen = selection.chosen();
        assertThat(chosen).contains(4).doesNotHaveDuplicates();
        DMatrixRMaj expected =
                solve(part(new DMatrixRMaj(design), IntStream.range(0, 30).toArray(), chosen), new DMatrixRMaj(target));
        double[] coefficients = selection.coefficients(0);
        assertThat(Arrays.stream(chosen).mapToDouble(j -> coefficients[j]).toArray())
                .containsExactly(expected.data, within(1e-4));
    }

    /** As {@link Cholesky} reads it: a kernel's two triangles are rounded differently. */
    private static DMatrixRMaj fromUpperTriangle(double[][] matrix) {
        DMatrixRMaj symmetric = new DMatrixRMaj(matrix);
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < i; j++) {
                symmetric.set(i, j, matrix[j][i]);
            }
        }
        return symmetric;
    }

    private static DMatrixRMaj part(DMatrixRMaj matrix, int[] rows, int[] columns) {
        return CommonOps_DDRM.extract(matrix, rows, rows.length, columns, columns.length, null);
    }

    private static DMatrixRMaj solve(DMatrixRMaj a, DMatrixRMaj b) {
        DMatrixRMaj x = new DMatrixRMaj(a.numCols, b.numCols);
        assertThat(CommonOps_DDRM.solve(a, b, x)).isTrue();
        return x;
    }
}
