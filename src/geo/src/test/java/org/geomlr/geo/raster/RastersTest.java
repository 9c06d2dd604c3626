package org.geomlr.geo.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.legend.Legend;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RastersTest {
    private static RasterSource band(String name, double x0, int code, float value) {
        return ArrayRaster.of(name, new Grid(1, 1, x0, 30, 0, 5e6, 0, -30, Crs.epsg(code)), new float[] {value});
    }

    @Test
    void aStackReadsAcrossItsPartsAndForgivesRounding() {
        RasterSource stack = BandStack.of(
                List.of(band("a", 5e5, 32632, 1), band("b", 5e5 + 0.001, 32632, 2), band("c", 5e5, 32632, 3)));
        assertThat(stack.read(new Window(0, 0, 1, 1), new int[] {2, 0})).isDeepEqualTo(new float[][] {{3}, {1}});
    }

    @ParameterizedTest
    @CsvSource({"500015, 32632", "500000, 32633"})
    void theOddBandFileIsNamedEvenIfItComesFirst(double x0, int code) {
        assertThatThrownBy(() -> BandStack.of(
                        List.of(band("odd", x0, code, 1), band("b", 5e5, 32632, 2), band("c", 5e5, 32632, 3))))
                .hasMessageStartingWith("odd is on another grid");
    }

    @Test
    void aTileStoreGivesBackAnyWindow() {
        float[] values = new float[600 * 520];
        Random random = new Random(1);
        IntStream.range(0, values.length).forEach(i -> values[i] = random.nextFloat());
        RasterSource original = ArrayRaster.of("noise", Grid.plain(600, 520), values);
        try (TileStore store = new TileStore(new RasterLayout(original.grid(), original.bands(), Legend.EMPTY))) {
            int[] first = {0};
            Tiling.tiles(original.grid().bounds()).forEach(tile -> store.write(tile, original.read(tile, first)));
            Window acrossFourTiles = new Window(500, 505, 100, 11);
            assertThat(store.finish().read(acrossFourTiles, first))
                    .isDeepEqualTo(original.read(acrossFourTiles, first));
        }
    }
}
