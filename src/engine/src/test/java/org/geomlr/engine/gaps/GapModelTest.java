package org.geomlr.engine.gaps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.math.FloatMatrices;
import org.junit.jupiter.api.Test;

class GapModelTest {
    private static final int BANDS = 6;

    /** Bands that two factors drive, with a deviation of about 1.5, of which 0.4 is noise. */
    private static final double[][] LOADINGS = {{1, 1}, {1.4, 0}, {0, 1.4}, {1, -1}, {-1.2, 0.6}, {0.5, 1.3}};

    private static float[][] pixels(int count, double gapShare, Random random) {
        float[][] pixels = new float[count][BANDS];
        for (float[] pixel : pixels) {
            double first = random.nextGaussian();
            double second = random.nextGaussian();
            for (int b = 0; b < BANDS; b++) {
                double value = 100 + LOADINGS[b][0] * first + LOADINGS[b][1] * second + 0.4 * random.nextGaussian();
                pixel[b] = random.nextDouble() < gapShare ? Float.NaN : (float) value;
            }
        }
        return pixels;
    }

    private static Tile fill(GapModel model, float[]... pixels) {
        return model.fill(new Window(0, 0, pixels.length, 1), FloatMatrices.transpose(pixels));
    }

    @Property(tries = 5, seed = "1")
    void aGapBecomesItsExpectationUnderTheTrueGaussian(@ForAll long seed) {
        GapModel model = GapModel.of(pixels(3000, 0.3, new Random(seed)), BANDS);
        DMatrixRMaj covariance = CommonOps_DDRM.multTransB(new DMatrixRMaj(LOADINGS), new DMatrixRMaj(LOADINGS), null);
        CommonOps_DDRM.addEquals(covariance, 0.16, CommonOps_DDRM.identity(BANDS));
        DMatrixRMaj duals = new DMatrixRMaj(4, 1);
        CommonOps_DDRM.solve(
                CommonOps_DDRM.extract(covariance, 0, 4, 0, 4),
                new DMatrixRMaj(new double[] {1.5, 2, -0.3, 1.6}),
                duals);
        DMatrixRMaj expected = CommonOps_DDRM.mult(CommonOps_DDRM.extract(covariance, 4, 6, 0, 4), duals, null);

        float[] filled = fill(model, new float[] {101.5f, 102, 99.7f, 101.6f, Float.NaN, Float.NaN})
                .pixel(0);

        assertThat(filled).startsWith(101.5f, 102, 99.7f, 101.6f);
        assertThat((double) filled[4]).isCloseTo(100 + expected.get(0), within(0.12));
        assertThat((double) filled[5]).isCloseTo(100 + expected.get(1), within(0.12));
    }

    @Property(tries = 5, seed = "2")
    void aPixelIsFilledAsItWouldBeAloneAndAfterSaving(@ForAll long seed) {
        Random random = new Random(seed);
        GapModel model = GapModel.of(pixels(300, 0.2, random), BANDS);
        GapModel restored = GapModel.restore(model.state(), BANDS);
        float[][] pixels = pixels(1100, 0.4, random);

        Tile together = fill(model, pixels);

        for (int i = 0; i < pixels.length; i += 7) {
            Tile alone = fill(restored, pixels[i]);
            assertThat(together.valid()[i]).isEqualTo(alone.valid()[0]);
            if (alone.valid()[0]) {
                assertThat(together.pixel(i)).containsExactly(alone.pixel(0));
            }
        }
    }

    @Test
    void doubtGrowsWithTheGapsUntilThePixelIsMissing() {
        float gap = Float.NaN;

        Tile tile = fill(
                GapModel.of(pixels(1000, 0, new Random(1)), BANDS),
                new float[] {100, 100, 100, 100, 100, 100},
                new float[] {100, 100, 100, 100, 100, gap},
                new float[] {100, 100, gap, gap, gap, gap},
                new float[] {gap, gap, gap, gap, gap, gap});

        assertThat(tile.valid()).containsExactly(true, true, true, false);
        assertThat(tile.doubt()[0]).isZero();
        assertThat(tile.doubt()[1]).isPositive().isLessThan(tile.doubt()[2]);
    }

    @Test
    void aBandThatSaysNothingOfTheOthersIsNotEnough() {
        Random random = new Random(1);
        float[][] pixels = pixels(1000, 0, random);
        Arrays.stream(pixels).forEach(pixel -> pixel[0] = (float) random.nextGaussian());
        float gap = Float.NaN;

        assertThat(fill(GapModel.of(pixels, BANDS), new float[] {0, gap, gap, gap, gap, gap})
                        .valid())
                .containsExactly(false);
    }
}
