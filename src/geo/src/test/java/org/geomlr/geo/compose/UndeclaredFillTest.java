package org.geomlr.geo.compose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geomlr.geo.compose.Scenes.all;
import static org.geomlr.geo.compose.Scenes.cut;
import static org.geomlr.geo.compose.Scenes.grid;
import static org.geomlr.geo.compose.Scenes.missing;
import static org.geomlr.geo.compose.Scenes.random;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.message.Notice;
import org.geomlr.geo.Context;
import org.geomlr.geo.Fixtures;
import org.geomlr.geo.raster.ArrayRaster;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.SampleType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UndeclaredFillTest {
    private static final int SIDE = 120;
    private static final Grid GRID = grid(SIDE, SIDE, 10, 0, 0);

    /** Outside a tilted square. */
    private static boolean inCollar(int x, int y) {
        return Math.max(Math.abs(4 * (x - 60) + y - 60), Math.abs(4 * (y - 60) - x + 60)) > 190;
    }

    private final Context context = Context.quiet();

    /** Returns how many pixels it painted. */
    private static long paint(float[] plane, float value, BiPredicate<Integer, Integer> where) {
        int[] pixels = IntStream.range(0, plane.length)
                .filter(i -> where.test(i % SIDE, i / SIDE))
                .toArray();
        Arrays.stream(pixels).forEach(i -> plane[i] = value);
        return pixels.length;
    }

    private static long paint(ArrayRaster raster, float value, BiPredicate<Integer, Integer> where) {
        return Arrays.stream(raster.values())
                        .mapToLong(plane -> paint(plane, value, where))
                        .sum()
                / raster.values().length;
    }

    private List<Long> gaps(ImageOptions options, RasterSource... rasters) {
        return Arrays.stream(all(NoData.asNan(Scenes.compose(options, context, rasters))))
                .map(Scenes::missing)
                .toList();
    }

    private List<Long> gaps(RasterSource... rasters) {
        return gaps(ImageOptions.DEFAULTS, rasters);
    }

    @ParameterizedTest
    @CsvSource({
        "UINT16, 6, 0",
        "UINT16, 30, 65535",
        "INT16, 4, -9999",
        "INT16, 1, -32768",
        "FLOAT32, 1, 0",
        "FLOAT32, 6, -0.2",
        "FLOAT32, 2, -1",
        "UINT8, 3, 0",
        "UINT8, 3, 255",
        "UINT8, 4, 255",
        "UINT8, 1, 0"
    })
    void fillAroundASwathIsMissing(SampleType type, int bands, float value) {
        ArrayRaster image = random("swath.tif", GRID, bands, type);
        long fill = paint(image, value, UndeclaredFillTest::inCollar);
        assertThat(gaps(image)).containsOnly(fill);
        assertThat(context.told())
                .singleElement()
                .matches(notice -> notice.level() == Notice.Level.NOTE)
                .asString()
                .contains("swath.tif is fill", "--nodata none");
        assertThat(gaps(ImageOptions.DEFAULTS.withNoData(Double.NaN), image)).containsOnly(0L);
    }

    @Test
    void waterThatIsZeroInSomeBandsStaysDataInOneFileOrSeveral() {
        ArrayRaster image = random("coast", GRID, 4);
        Random random = new Random(1);
        for (int b = 2; b < 4; b++) {
            paint(image.values()[b], 0, (x, y) -> x < 40);
            paint(image.values()[b], 2, (x, y) -> x < 40 && random.nextInt(10) == 0);
        }
        RasterSource[] files = IntStream.range(0, 4)
                .mapToObj(b -> cut("f" + b, image, GRID.bounds(), b))
                .toArray(RasterSource[]::new);
        assertThat(gaps(image)).containsOnly(0L);
        assertThat(gaps(files)).containsOnly(0L);
        assertThat(context.notices()).isEmpty();
        long fill = paint(image, 0, (x, y) -> y < 5);
        assertThat(gaps(image)).containsOnly(fill);
    }

    @Test
    void aLakeThatIsZeroInBothOfTwoBandsHasAShoreWhereAHoleHasNone() {
        ArrayRaster image = random("infrared", GRID, 2);
        long hole = paint(image, 0, (x, y) -> Math.hypot(x - 60, y - 60) < 21);
        assertThat(gaps(image)).containsOnly(hole);
        paint(image, 9, (x, y) -> Math.hypot(x - 60, y - 60) < 21 && Math.hypot(x - 60, y - 60) >= 20);
        assertThat(gaps(image)).containsOnly(0L);
    }

    @Test
    void aCollarThatJpegHasRoughenedIsHiddenWithAWarning() {
        ArrayRaster photograph = random("ortho", GRID, 3, SampleType.UINT8);
        long fill = paint(photograph, 0, (x, y) -> x < 20 || y < 20 || x >= 100);
        paint(photograph, 3, (x, y) -> x >= 12 && x < 20 && (x + y) % 2 == 0);
        assertThat(gaps(photograph)).containsOnly(fill);
        assertThat(context.notices()).singleElement().asString().contains("is taken as fill", "--nodata none");
    }

    @Test
    void whitePaperStaysData() {
        ArrayRaster scan = random("scan", GRID, 3, SampleType.UINT8);
        paint(scan, 255, (x, y) -> x < 10 || y < 10 || (x % 30 < 25 && y % 30 < 25));
        assertThat(gaps(scan)).containsOnly(0L);
        assertThat(context.notices()).isEmpty();
    }

    @Test
    void aWhiteRoofInsideAWhiteCollarStaysData() {
        ArrayRaster photograph = random("ortho", GRID, 3, SampleType.UINT8);
        long fill = paint(photograph, 255, UndeclaredFillTest::inCollar);
        paint(photograph, 255, (x, y) -> x / 6 == 10 && y / 6 == 10);
        assertThat(gaps(photograph)).containsOnly(fill);
    }

    @Test
    void eachDateKeepsItsOwnFillAndALowCoastIsNone() {
        ArrayRaster may = random("may", GRID, 1);
        ArrayRaster june = random("june", GRID, 1);
        long west = paint(may, 0, (x, y) -> x < 20);
        long south = paint(june, 0, (x, y) -> y > 90);
        float[] heights = new float[SIDE * SIDE];
        IntStream.range(0, heights.length).forEach(i -> heights[i] = Math.max(0, 80 - i % SIDE));
        assertThat(gaps(may, june, ArrayRaster.of("dem", GRID, heights))).containsExactly(west, south, 0L);
    }

    @Test
    void theZerosOfOneDateOfASeriesAreGapsInItsBandsAlone() {
        ArrayRaster series = random("series", GRID, 12);
        long cloud = 0;
        for (int b = 0; b < 6; b++) {
            cloud = paint(series.values()[b], 0, (x, y) -> Math.hypot(x - 60, y - 50) < 20);
        }
        assertThat(gaps(series))
                .isEqualTo(Stream.of(cloud, 0L)
                        .flatMap(count -> Collections.nCopies(6, count).stream())
                        .toList());
    }

    @Test
    void theCollarOfOneSceneDoesNotCoverItsNeighbour() {
        ArrayRaster west = random("west", GRID, 3);
        ArrayRaster east = random("east", grid(SIDE, SIDE, 10, 1000, 0), 3);
        paint(east, 0, (x, y) -> x < 20);
        assertThat(missing(all(Scenes.compose(ImageOptions.DEFAULTS, context, west, east))[0]))
                .isZero();
        assertThat(Scenes.compose(ImageOptions.DEFAULTS, context, west, east)
                        .read(new Window(110, 0, 1, 1), Scenes.FIRST)[0])
                .containsExactly(west.values()[0][110]);
    }

    @Test
    void aGivenValueReplacesTheDeclaredOne() {
        assertThat(all(NoData.asNan(Scenes.compose(
                        ImageOptions.DEFAULTS.withNoData(7.0), context, Fixtures.raster(SampleType.INT16, 1, "1 7"))))[
                        0])
                .containsExactly(1, Float.NaN);
    }
}
