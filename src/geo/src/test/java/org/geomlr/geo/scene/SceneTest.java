package org.geomlr.geo.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.geomlr.geo.Fixtures.raster;

import java.util.List;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.Context;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.ArrayRaster;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.SampleType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SceneTest {
    private final Context context = Context.quiet();

    private Scene scene(RasterSource image) {
        return new BandSurvey(image, BandRanges.parse(null, image), Workers.SERIAL).scene(context);
    }

    private boolean[] valid(RasterSource image) {
        return new Scene(image, scene(image).sourceBands())
                .read(image.grid().bounds())
                .valid();
    }

    @Test
    void undeclaredNanInfinityAndFillAreMissing() {
        assertThat(valid(raster(SampleType.FLOAT32, -9, "1 NaN Infinity -3.4e38 2 3", "1 2 3 4 -9 6")))
                .containsExactly(true, false, false, false, false, true);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-9.22e18, 65_536, 0.5})
    void aNoDataValueThatTheTypeCannotHoldHidesNothing(double noData) {
        assertThat(valid(raster(SampleType.INT16, noData, "0 -32768 32767 -1"))).containsOnly(true);
    }

    @Test
    void bothRulesForMissingValuesAgree() {
        float[] values = {
            0,
            -0f,
            1,
            -9,
            Float.MIN_VALUE,
            Math.nextDown(0x1p60f),
            0x1p60f,
            -0x1p60f,
            -Float.MAX_VALUE,
            Float.NaN,
            Float.NEGATIVE_INFINITY
        };
        for (float noData : values) {
            MissingValues missing = new MissingValues(noData);
            float[] probe = values.clone();
            missing.toNan(probe);
            for (int i = 0; i < values.length; i++) {
                assertThat(Float.isNaN(probe[i]))
                        .as("%s with no-data %s", values[i], noData)
                        .isEqualTo(missing.test(values[i]));
            }
        }
    }

    @Test
    void emptyAndConstantBandsAreDroppedWithANotice() {
        assertThat(scene(raster(SampleType.INT16, -9, "1 2", "0 0", "-9 -9", "5 5", "3 4"))
                        .sourceBands())
                .containsExactly(0, 4);
        assertThat(context.notices())
                .containsExactly("Band 3 is empty, and left out.", "Bands 2,4 are constant, and left out.");
    }

    @Test
    void dataInOneCornerOfALargeImageAreFound() {
        float[] band = new float[900 * 700];
        band[band.length - 1] = 1;
        assertThat(scene(ArrayRaster.of("image", Grid.plain(900, 700), band)).bands())
                .isOne();
    }

    @Test
    void noDataIsComparedBeforeScaleAndOffset() {
        Band scaled = new Band("", SampleType.INT16, 4, 0.5, 1, Double.NaN, false);
        Tile tile = scene(new ArrayRaster(
                        "image", Grid.plain(3, 1), List.of(scaled), Legend.EMPTY, new float[][] {{6, 4, 2}}))
                .read(new Window(0, 0, 2, 1));
        assertThat(tile.valid()).containsExactly(true, false);
        assertThat(tile.planes()[0][0]).isEqualTo(4);
    }

    @Test
    void bandListsAreReadWrittenAndChecked() {
        RasterSource image = raster(SampleType.UINT8, 0, "1", "2", "3", "4", "5");
        assertThat(BandRanges.format(BandRanges.parse("5, 1-3,2", image))).isEqualTo("5,1-3");
        assertThatThrownBy(() -> BandRanges.parse("4-6", image)).hasMessageContaining("from 1 to 5");
        assertThatThrownBy(() -> BandRanges.parse("red", image)).hasMessageContaining("like 1-5,7");
    }
}
