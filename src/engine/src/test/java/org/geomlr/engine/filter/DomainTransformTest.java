package org.geomlr.engine.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.geomlr.engine.math.Planes;

class DomainTransformTest {
    private static boolean[][] allValid(int width, int height) {
        boolean[][] valid = new boolean[height][width];
        Arrays.stream(valid).forEach(row -> Arrays.fill(row, true));
        return valid;
    }

    @Property(tries = 12, seed = "1")
    void anImpulseSpreadsByTheRadius(
            @ForAll @IntRange(min = 4, max = 10) int radius, @ForAll @IntRange(max = 3) int halvings) {
        float[][] plane = new float[161][161];
        plane[80][80] = 1;
        Links steps = new Links(new float[161][161], new float[161][161]);
        steps.forEachRow(row -> Arrays.fill(row, 1));
        DomainTransform.over(steps, radius << halvings).smooth(new float[][][] {plane}, halvings);
        double across = 0;
        double down = 0;
        for (int y = 0; y < 161; y++) {
            for (int x = 0; x < 161; x++) {
                across += plane[y][x] * (x - 80.0) * (x - 80);
                down += plane[y][x] * (y - 80.0) * (y - 80);
            }
        }
        assertThat(Math.sqrt(across)).isCloseTo(radius, within(0.1));
        assertThat(Math.sqrt(down)).isCloseTo(radius, within(0.1));
    }

    @Property(tries = 20, seed = "2")
    void nothingCrossesMissingPixels(
            @ForAll @IntRange(min = 1, max = 9) int planes, @ForAll @IntRange(min = 1, max = 38) int wall) {
        boolean[][] valid = allValid(40, 7);
        float[][][] values = new float[planes][7][40];
        for (int y = 0; y < 7; y++) {
            valid[y][wall] = false;
            for (int p = 0; p < planes; p++) {
                Arrays.fill(values[p][y], 0, wall, p + 1);
                values[p][y][wall] = 1000;
            }
        }
        float[][][] smoothed = Planes.copy(values);
        DomainTransform.blur(smoothed, valid, 50);
        for (int p = 0; p < planes; p++) {
            for (int y = 0; y < 7; y++) {
                assertThat(smoothed[p][y]).containsExactly(values[p][y], within(1e-4f));
            }
        }
    }
}
