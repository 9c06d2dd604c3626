package org.geomlr.geo.rasterize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.geomlr.geo.Fixtures.describe;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.geomlr.engine.message.Notice;
import org.geomlr.geo.Context;
import org.geomlr.geo.Fixtures;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.raster.ArrayRaster;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.SampleType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RasterClassesTest {
    private static final Grid GRID = Grid.plain(40, 12);

    private final Context context = Context.quiet();

    /** Squares of four by four in a row, on a background. */
    private static float[] squares(int background, int... values) {
        float[] plane = new float[GRID.bounds().size()];
        for (int i = 0; i < plane.length; i++) {
            int x = i % GRID.width();
            boolean inside = i / GRID.width() / 4 == 1 && x % 8 >= 4 && x / 8 < values.length;
            plane[i] = inside ? values[x / 8] : background;
        }
        return plane;
    }

    /** Stripes that leave no pixel out. */
    private static float[] stripes(int... values) {
        float[] plane = new float[GRID.bounds().size()];
        for (int i = 0; i < plane.length; i++) {
            plane[i] = values[i % GRID.width() * values.length / GRID.width()];
        }
        return plane;
    }

    private static RasterSource raster(String name, double noData, float[]... planes) {
        return new ArrayRaster(
                name,
                GRID,
                Collections.nCopies(planes.length, Band.of("", SampleType.UINT8, noData)),
                Legend.EMPTY,
                planes);
    }

    private static Labels codes(double noData, float[] plane) {
        return Labels.of(raster("labels.tif", noData, plane));
    }

    private static Labels picture(float[] colors) {
        float[][] planes = new float[3][colors.length];
        for (int i = 0; i < 3 * colors.length; i++) {
            planes[i % 3][i / 3] = (int) colors[i / 3] >> (16 - 8 * (i % 3)) & 0xff;
        }
        return Labels.of(raster("mask.tif", Double.NaN, planes));
    }

    private String classes(Labels labels) {
        return describe(new LabelGrid(labels, GRID, context).legend());
    }

    private List<String> warnings() {
        return context.told().stream()
                .filter(n -> n.level() == Notice.Level.WARNING)
                .map(Notice::toString)
                .toList();
    }

    @Test
    void aBackgroundOfZerosNeedsNoWord() {
        assertThat(classes(codes(Double.NaN, squares(0, 1, 2, 255)))).isEqualTo("1 1, 2 2, 255 255");
        assertThat(context.notices()).isEmpty();
    }

    @Test
    void zeroIsAClassWhereAnotherValueIsTheBackground() {
        assertThat(classes(codes(255, squares(255, 4, 0, 1)))).isEqualTo("0 0, 1 1, 4 4");
        assertThat(classes(codes(255, stripes(4, 0, 1, 2)))).isEqualTo("0 0, 1 1, 2 2, 4 4");
        assertThat(warnings()).isEmpty();
        assertThat(context.notices()).singleElement().asString().contains("0 is a class");
    }

    @Test
    void zerosAroundTheLabelsAreBackgroundWhateverIsDeclared() {
        assertThat(classes(codes(255, squares(0, 1, 2)))).isEqualTo("1 1, 2 2");
    }

    @Test
    void aZeroAmongTheClassesOfAFullMapIsDoubted() {
        Labels full = codes(Double.NaN, stripes(1, 0, 2, 3, 4));
        assertThat(classes(full)).doesNotContain("0");
        assertThat(warnings()).singleElement().asString().contains("--labels-nodata to none");
        assertThat(classes(full.withNoData("none"))).startsWith("0 0");
    }

    @Test
    void anUndeclaredBackgroundIsDoubtedUntilItIsDeclared() {
        Labels labels = codes(Double.NaN, squares(255, 1, 2, 3));
        assertThat(classes(labels.withNoData("255"))).isEqualTo("1 1, 2 2, 3 3");
        assertThat(context.notices()).isEmpty();
        classes(labels);
        assertThat(warnings()).singleElement().asString().contains("255", "background", "--labels-nodata");
    }

    @Test
    void aLoneMaskHasTwoClassesAndSeveralAreAClassAFile() {
        assertThat(classes(codes(Double.NaN, squares(0, 1, 1)))).isEqualTo("0 0, 1 1");
        List<RasterSource> masks = List.of(
                raster("water.tif", Double.NaN, squares(0, 1)), raster("ice.tif", Double.NaN, squares(0, 0, 1)));
        assertThat(classes(new Labels(List.of(), masks, null, Legend.EMPTY))).isEqualTo("1 ice, 2 water");
    }

    @ParameterizedTest
    @ValueSource(ints = {0x000000, 0xffffff})
    void eachColourOfAPictureIsAClass(int canvas) {
        Labels mask = picture(squares(canvas, 0xffff00, 0xff0000, 0x0000ff));
        LabelGrid grid = new LabelGrid(mask, GRID, context);
        assertThat(grid.legend().classes()).extracting(MapClass::color).containsExactly(0x0000ff, 0xff0000, 0xffff00);
        assertThat(grid.read(GRID.bounds()).orElseThrow().codes()[GRID.bounds().index(12, 5)])
                .isEqualTo(2);
        Legend table = new Legend(List.of(
                new MapClass(7, "water", 0x0000ff),
                new MapClass(8, "town", 0xff0000),
                new MapClass(9, "sand", 0xffff00)));
        assertThat(classes(mask.withClasses(table))).isEqualTo("7 water, 8 town, 9 sand");
        assertThat(warnings()).isEmpty();
    }

    @Test
    void softEdgesAreNoClasses() {
        float[] colors = squares(0, 0xff0000, 0x00ff00);
        for (int x = 0; x < GRID.width(); x++) {
            colors[GRID.bounds().index(x, 3)] = (40 + 4 * x) << 16;
        }
        assertThat(classes(picture(colors))).isEqualTo("1 #00ff00, 2 #ff0000");
        assertThat(warnings()).singleElement().asString().contains("40 blended pixels");
    }

    @Test
    void codesSavedAsGreysStayCodesAndAPhotographIsRefused() {
        assertThat(classes(picture(squares(0, 0x030303, 0x050505)))).isEqualTo("3 3, 5 5");
        float[] noise = new float[GRID.bounds().size()];
        Random random = new Random(1);
        IntStream.range(0, noise.length).forEach(i -> noise[i] = random.nextInt(1 << 24));
        assertThatThrownBy(() -> classes(picture(noise))).hasMessageContaining("photograph");
    }

    @Test
    void anyMaskIsAnArea() {
        Labels area = Labels.of(Fixtures.raster(SampleType.FLOAT32, 9, "0 0.5 -2 9"));
        Grid grid = Grid.plain(4, 1);
        assertThat(LabelGrid.ofArea(area, grid, context)
                        .read(grid.bounds())
                        .orElseThrow()
                        .codes())
                .containsExactly(-1, 1, 1, -1);
    }
}
