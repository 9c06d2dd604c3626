package org.geomlr.engine.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoopsTest {
    private static final Loops PLAIN = new PlainLoops();
    private static final Loops VECTOR = LoopsProvider.vector();

    private static float[][] random(Random random, int rows, int columns) {
        float[][] matrix = new float[rows][columns];
        for (float[] row : matrix) {
            for (int j = 0; j < columns; j++) {
                row[j] = (float) (3 * random.nextGaussian());
            }
        }
        return matrix;
    }

    @Test
    void theVectorVersionIsUnderTest() {
        assertThat(VECTOR.getClass().getSimpleName()).isEqualTo("VectorLoops");
    }

    @Property(tries = 60, seed = "1")
    void productsAreRightAndIdenticalAtAwkwardSizes(
            @ForAll @IntRange(min = 1, max = 9) int rows,
            @ForAll @IntRange(min = 1, max = 14) int depth,
            @ForAll @IntRange(min = 1, max = 207) int n) {
        assumeTrue(Fused.IN_HARDWARE, "the vector loops need a fused multiply-add");
        Random random = new Random(n);
        float[][] a = random(random, rows, depth);
        float[][] b = random(random, depth, n + 3);
        float[][] plain = new float[rows][n + 3];
        float[][] best = new float[rows][n + 3];
        PLAIN.multiply(a, b, plain, n);
        VECTOR.multiply(a, b, best, n);
        assertThat(best).isDeepEqualTo(plain);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < n; j++) {
                double sum = 0;
                for (int k = 0; k < depth; k++) {
                    sum += (double) a[i][k] * b[k][j];
                }
                assertThat((double) plain[i][j]).isCloseTo(sum, within(1e-4));
            }
            assertThat(plain[i][n]).isZero();
        }
    }

    @Property(tries = 30, seed = "1")
    void offsetsInversesAndLeastsFollowTheProduct(
            @ForAll @IntRange(min = 1, max = 9) int rows, @ForAll @IntRange(min = 1, max = 107) int n) {
        assumeTrue(Fused.IN_HARDWARE, "the vector loops need a fused multiply-add");
        Random random = new Random(n);
        float[][] a = random(random, rows, 5);
        float[][] b = random(random, 5, n);
        float[] offsets = random(random, 1, rows)[0];
        float[][] product = new float[rows][n];
        PLAIN.multiply(a, b, product, n);
        for (Loops loops : new Loops[] {PLAIN, VECTOR}) {
            float[][] moved = new float[rows][n];
            float[][] inverted = new float[rows][n];
            loops.multiply(a, b, offsets, moved, n);
            loops.multiplyAndInvert(a, b, inverted, n);
            float[] least = new float[n];
            loops.multiplyAndTakeLeast(a, b, offsets, least, n);
            for (int j = 0; j < n; j++) {
                int column = j;
                assertThat((double) least[j])
                        .isEqualTo(Arrays.stream(moved)
                                .mapToDouble(row -> row[column])
                                .min()
                                .orElseThrow());
            }
            for (int i = 0; i < rows; i++) {
                for (int j = 0; j < n; j++) {
                    assertThat(moved[i][j]).isEqualTo(product[i][j] + offsets[i]);
                    assertThat(inverted[i][j]).isEqualTo(1 / product[i][j]);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 13, 207, 4098})
    void expIsCloseToTheLibrarysAndIdentical(int n) {
        float[] x = new float[n];
        for (int j = 0; j < n; j++) {
            x[j] = -20f * j / n;
        }
        float[] plain = x.clone();
        float[] best = x.clone();
        PLAIN.exp(plain, n);
        VECTOR.exp(best, n);
        assertThat(best).isEqualTo(plain);
        for (int j = 0; j < n; j++) {
            assertThat(plain[j] / Math.exp(x[j])).isCloseTo(1, within(2e-5));
        }
    }

    @Test
    void softmaxSurvivesExtremeScores() {
        float[][] scores = {{1e30f, 0, -1e30f}, {0, (float) Math.log(3), -1e30f}};
        Loops.best().softmax(scores, 3);
        assertThat(scores[0]).containsExactly(new float[] {1, 0.25f, 0.5f}, within(1e-5f));
    }
}
