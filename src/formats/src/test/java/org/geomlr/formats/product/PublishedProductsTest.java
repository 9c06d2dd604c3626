package org.geomlr.formats.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.Rasters;
import org.geomlr.formats.Sources;
import org.geomlr.geo.Context;
import org.geomlr.geo.compose.ImageSource;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.testing.SharedData;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pieces of real products. The figures are GDAL 3.6's values with each producer's formula. */
class PublishedProductsTest {
    @ParameterizedTest
    @CsvSource({
        "sentinel2-l2a-tif, 10, 6346.6130, 2274.5689, 9948",
        "sentinel2-l1c-zip, 10, 41.0394, 12.7255, 2496402",
        "landsat-small/LC09_L1TP_112081_20220209_20220209_02_T1.tar, 7, 396.0897, 667.7536, 1122",
        "landsat-small/LE07_L2SP_090084_20210331_20210426_02_T1, 6, 97.3386, 188.5398, 1970",
        "landsat-small/LT05_L2SP_090084_19980308_20200909_02_T1, 6, 209.2959, 421.0378, 1689",
        "landsat8-l2, 7, 62981.0420, 47714.1934, 240810",
        "planetscope, 4, 4963.3141, 8823.1867, 24875",
        "planetscope/20170831_172754_101c/20170831_172754_101c.json, 4, 4963.3141, 8823.1867, 24875",
        "enmap-patch, 224, 488.7180, , 0"
    })
    void sumsOfReflectanceAndCountsOfGaps(String name, int bands, double first, @Nullable Double last, int gaps) {
        List<ImageSource> sources = Sources.open(List.of(SharedData.path("products/" + name)), Context.quiet());
        assertThat(sources).hasSize(1);
        try (ImageSource source = sources.get(0)) {
            RasterSource image = source.rasters().get(0);
            RasterSource end = source.rasters().get(source.rasters().size() - 1);
            assertThat(source.rasters().stream()
                            .mapToInt(raster -> raster.bands().size())
                            .sum())
                    .isEqualTo(bands);
            assertThat(sum(image, 0)).isCloseTo(first, within(1e-4));
            if (last != null) {
                assertThat(sum(end, end.bands().size() - 1)).isCloseTo(last, within(1e-4));
            }
            assertThat(sum(Objects.requireNonNull(source.cloudMask()), 0)).isEqualTo(gaps);
        }
    }

    @Test
    void theRealFmaskOfHls() {
        String scene = "HLS.S30.T13RCN.2024128T173909.v2.0";
        try (RasterSource mask = QualityLayer.FMASK.mask(
                Rasters.open(SharedData.path("products/hls-fmask/" + scene + "/" + scene + ".Fmask.tif")))) {
            assertThat(sum(mask, 0)).isEqualTo(1_381_022);
        }
    }

    private static double sum(RasterSource raster, int index) {
        Band band = raster.bands().get(index);
        double sum = 0;
        for (Window tile : Tiling.tiles(raster.grid().bounds())) {
            for (float value : raster.read(tile, new int[] {index})[0]) {
                sum += value == band.noData() ? 0 : value * band.scale() + band.offset();
            }
        }
        return sum;
    }
}
