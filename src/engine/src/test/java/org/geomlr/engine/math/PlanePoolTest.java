package org.geomlr.engine.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class PlanePoolTest {
    @Test
    void poolsThatAreOpenTogetherShareNoRow() {
        try (PlanePool earlier = PlanePool.borrow(2, 5)) {
            earlier.planes(3);
        }
        try (PlanePool first = PlanePool.borrow(2, 5);
                PlanePool second = PlanePool.borrow(2, 5)) {
            float[][][] ones = first.planes(4);
            Arrays.stream(ones).flatMap(Arrays::stream).forEach(row -> Arrays.fill(row, 1));
            float[][][] copies = first.copy(ones);
            Arrays.stream(second.planes(4)).flatMap(Arrays::stream).forEach(row -> Arrays.fill(row, 2));
            ones[3][1][4] = 3;

            assertThat(Arrays.stream(copies).flatMap(Arrays::stream))
                    .hasSize(8)
                    .allSatisfy(row -> assertThat(row).containsOnly(1));
        }
    }

    @Test
    void aPlaneHasItsPoolsSizeWhateverWasBorrowedBefore() {
        try (PlanePool earlier = PlanePool.borrow(2, 5)) {
            earlier.plane();
        }
        try (PlanePool pool = PlanePool.borrow(3, 4)) {
            assertThat(pool.plane()).hasDimensions(3, 4);
        }
    }
}
