package org.geomlr.engine.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.geomlr.engine.image.Window;

class HalfGridTest {
    @Property(tries = 50, seed = "1")
    void rowsAndSinglePixelsAreInterpolatedAlikeAndKeepAPlane(
            @ForAll @IntRange(min = 1, max = 11) int width, @ForAll @IntRange(min = 1, max = 11) int height) {
        HalfGrid grid = new HalfGrid(new Window(0, 0, width, height));
        float[][][] planes = grid.freshPlanes().planes(1);
        boolean[][] valid = new boolean[grid.height()][grid.width()];
        for (int row = 0; row < grid.height(); row++) {
            for (int column = 0; column < grid.width(); column++) {
                planes[0][row][column] = 3 * (2 * column + 0.5f) + 7 * (2 * row + 0.5f);
                valid[row][column] = true;
            }
        }

        for (int y = 0; y < height; y++) {
            float[][] rows = new float[3][width];
            HalfGrid.widen(planes[0][y / 2], rows[0]);
            HalfGrid.widen(planes[0][grid.otherRow(y)], rows[1]);
            Arrays.fill(rows[2], 1);
            HalfGrid.multiplyBetween(rows[0], rows[1], rows[2]);

            assertThat(grid.at(planes, valid, IntStream.range(0, width).toArray(), y)[0])
                    .containsExactly(rows[2], within(1e-4f));
            for (int x = 1; x < width - 1 && y > 0 && y < height - 1; x++) {
                assertThat(rows[2][x]).isCloseTo(3f * x + 7 * y, within(1e-4f));
            }
        }
    }
}
