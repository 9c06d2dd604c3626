package org.geomlr.geo.compose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.geomlr.geo.compose.Scenes.all;
import static org.geomlr.geo.compose.Scenes.cut;
import static org.geomlr.geo.compose.Scenes.grid;
import static org.geomlr.geo.compose.Scenes.missing;
import static org.geomlr.geo.compose.Scenes.random;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.message.Notice;
import org.geomlr.geo.Context;
import org.geomlr.geo.Fixtures;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.crs.Reprojection;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.mapping.MapLayouts;
import org.geomlr.geo.raster.ArrayRaster;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterView;
import org.geomlr.geo.raster.SampleType;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class ImagesTest {
    private final Context context = Context.quiet();

    private RasterSource compose(RasterSource... rasters) {
        return Scenes.compose(ImageOptions.DEFAULTS, context, rasters);
    }

    @Property(tries = 40, seed = "1")
    void tilesOfBandFilesInAnyOrderGiveThePlainFile(@ForAll long seed) {
        Random random = new Random(seed);
        ArrayRaster whole = random("whole", grid(50, 37, 10, 0, 0), 2);
        List<RasterSource> files = new ArrayList<>();
        List<Window> tiles =
                new ArrayList<>(whole.grid().bounds().split(9 + random.nextInt(30), 9 + random.nextInt(20)));
        Collections.shuffle(tiles, random);
        boolean byBand = random.nextBoolean();
        for (int i = 0; i < 2 * tiles.size(); i++) {
            int band = byBand ? i / tiles.size() : i % 2;
            files.add(cut("tile" + i, whole, tiles.get(byBand ? i % tiles.size() : i / 2), band));
        }
        RasterSource image = compose(files.toArray(RasterSource[]::new));
        assertThat(image.grid()).isEqualTo(whole.grid());
        Window window =
                new Window(random.nextInt(25), random.nextInt(20), 1 + random.nextInt(25), 1 + random.nextInt(17));
        assertThat(image.read(window, new int[] {1, 0})).isEqualTo(whole.read(window, new int[] {1, 0}));
        assertThat(context.told()).allMatch(notice -> notice.level() == Notice.Level.NOTE);
    }

    @Test
    void tilesMayHoldTheirBandsInDifferentFiles() {
        ArrayRaster whole = random("whole", grid(20, 10, 10, 0, 0), 3);
        Window west = new Window(0, 0, 10, 10);
        assertThat(all(compose(
                        cut("a", whole, west, 0),
                        cut("b", whole, west, 1, 2),
                        cut("c", whole, west.shifted(10, 0), 0, 1, 2))))
                .isEqualTo(whole.values());
    }

    @Test
    void whereTilesOverlapTheLastWithAWholePixelGivesItInTheFirstsUnits() {
        RasterSource west =
                Fixtures.on(grid(5, 1, 10, 0, 0), Fixtures.raster(SampleType.INT16, -9, "1 2 3 4 5", "1 2 3 4 5"));
        RasterSource east =
                Fixtures.on(grid(5, 1, 10, 30, 0), Fixtures.raster(SampleType.INT16, 0, "0 7 8 9 0", "6 7 8 9 9"));
        east = RasterView.of(east)
                .withBands(
                        east.bands().stream().map(band -> band.withScale(2, 1)).toList());
        assertThat(all(compose(west, east))).isEqualTo(new float[][] {
            Fixtures.values("1 2 3 4 15 17 19 NaN"), Fixtures.values("1 2 3 4 15 17 19 19")
        });
        assertThat(context.notices())
                .anyMatch(notice -> notice.contains("overlap by 40.0 %") && notice.contains("--stack"));
    }

    @Test
    void theUserSettlesStackOrMosaic() {
        RasterSource[] two = {random("a", grid(10, 10, 10, 0, 0), 2), random("b", grid(10, 10, 10, 40, 0), 2)};
        assertThat(compose(two).bands()).hasSize(4);
        RasterSource mosaic =
                Scenes.compose(ImageOptions.DEFAULTS.withArrangement(ImageOptions.Arrangement.MOSAIC), context, two);
        assertThat(List.of(mosaic.bands().size(), mosaic.grid().width())).containsExactly(2, 14);
    }

    @Test
    void groundThatAStackLosesIsWarnedOf() {
        compose(random("west", grid(5, 9, 10, 0, 0), 2), random("all", grid(10, 9, 10, 0, 0), 2));
        assertThat(context.notices()).singleElement().asString().contains("50 % of all lies on west", "--mosaic");
    }

    @Test
    void otherBandsOnOtherGroundAreRefused() {
        assertThatThrownBy(() -> compose(random("a", grid(9, 9, 10, 0, 0), 3), random("b", grid(9, 9, 10, 90, 0), 2)))
                .hasMessageContainingAll("b lies on other ground than a", "2 bands for 3 bands");
        assertThatThrownBy(() ->
                        compose(random("x_B02", grid(9, 9, 10, 0, 0), 1), random("y_B03", grid(9, 9, 10, 90, 0), 1)))
                .hasMessageContaining("other bands");
        assertThatThrownBy(() -> compose(random("a", Grid.plain(9, 9), 1), random("b", Grid.plain(5, 9), 1)))
                .hasMessageContaining("no georeferencing");
    }

    @Test
    void coarserBandsAreRepeatedOnTheFinestGrid() {
        ArrayRaster coarse = random("B11.tif", grid(7, 5, 30, 0, 0), 1);
        ArrayRaster fine = random("B02.tif", grid(21, 15, 10, 0, 0), 1);
        RasterSource image = compose(coarse, fine);
        assertThat(image.grid()).isEqualTo(fine.grid());
        assertThat(image.bands()).extracting(Band::name).containsExactly("B11", "B02");
        Window window = new Window(2, 4, 17, 10);
        float[] read = image.read(window, Scenes.FIRST)[0];
        IntStream.range(0, read.length)
                .forEach(i ->
                        assertThat(read[i]).isEqualTo(coarse.values()[0][(4 + i / 17) / 3 * 7 + (2 + i % 17) / 3]));
        assertThat(context.notices()).singleElement().asString().startsWith("Resampled B11 by repeating");
    }

    @Test
    void aCoarserResolutionAveragesWhatIsNotMissing() {
        RasterSource fine = Fixtures.on(
                grid(6, 2, 10, 0, 0), Fixtures.raster(SampleType.INT16, -9, "1 2 -9 4 -9 -9 / 3 4 6 8 -9 1"));
        assertThat(all(Scenes.compose(ImageOptions.DEFAULTS.withResolution(20.0), context, fine))[0])
                .containsExactly(2.5f, 6, Float.NaN);
        assertThatThrownBy(() -> Scenes.compose(ImageOptions.DEFAULTS.withResolution(500.0), context, fine))
                .hasMessageContainingAll("--resolution 500", "a pixel is 10 wide");
    }

    /** Bilinear weights reproduce a plane, so each pixel must show its own longitude. */
    @Test
    void aWiderRasterInDegreesIsInterpolatedAndDoesNotWidenTheImage() {
        Grid degrees = new Grid(200, 200, 10.2, 0.001, 0, 45.2, 0, -0.001, Crs.epsg(4326));
        float[] columns = new float[200 * 200];
        IntStream.range(0, columns.length).forEach(i -> columns[i] = i % 200 + 0.5f);
        ArrayRaster scene = random("scene", grid(90, 70, 10, 0, 0), 3);
        RasterSource image = compose(scene, ArrayRaster.of("dem", degrees, columns));
        assertThat(image.grid()).isEqualTo(scene.grid());
        float[] read = all(image)[3];
        for (int i = 0; i < read.length; i += 37) {
            Coordinate place = scene.grid().toWorld(i % 90 + 0.5, Math.floorDiv(i, 90) + 0.5);
            double[] xy = {place.x, place.y};
            Reprojection.between(scene.grid().crs(), degrees.crs()).transform(xy);
            assertThat((double) read[i]).isCloseTo((xy[0] - 10.2) / 0.001, within(0.002));
        }
    }

    @Property(tries = 30, seed = "2")
    void aResampledPixelDoesNotDependOnTheWindow(@ForAll long seed) {
        Random random = new Random(seed);
        RasterSource image = Scenes.compose(
                ImageOptions.DEFAULTS.withResolution(3 + 25 * random.nextDouble()),
                context,
                random("a", grid(120, 90, 10, 0, 0), 1));
        Window bounds = image.grid().bounds();
        Window window =
                new Window(random.nextInt(bounds.width()), random.nextInt(bounds.height()), 70, 9).intersect(bounds);
        float[] expected = new float[window.size()];
        bounds.copy(all(image)[0], window, expected);
        assertThat(image.read(window, Scenes.FIRST)[0]).isEqualTo(expected);
    }

    @Test
    void datesAreStackedInOrderWithCloudAsGaps() {
        ArrayRaster june = random("june", grid(4, 2, 10, 0, 0), 2);
        ArrayRaster may = random("may", grid(4, 2, 10, 0, 0), 2);
        RasterSource cloud = ArrayRaster.of("mask", grid(2, 1, 20, 0, 0), new float[] {Float.NaN, 8});
        List<ImageSource> sources = List.of(
                new ImageSource("june", List.of(june), LocalDate.of(2022, 6, 1), cloud),
                new ImageSource("may", List.of(may), LocalDate.of(2022, 5, 1), null));
        float[][] planes = all(Images.compose(sources, ImageOptions.DEFAULTS, context));
        assertThat(planes[0]).isEqualTo(may.values()[0]);
        assertThat(IntStream.range(0, 8).filter(i -> Float.isNaN(planes[3][i]))).containsExactly(2, 3, 6, 7);
        assertThat(context.notices()).singleElement().asString().contains("2022-05-01, 2022-06-01");
        assertThat(missing(all(Images.compose(sources, ImageOptions.DEFAULTS.withCloudMask(false), context))[3]))
                .isZero();
    }

    @Test
    void theTilesOfADateStayTogether() {
        List<ImageSource> sources = new ArrayList<>();
        for (int[] dayAndEast : new int[][] {{3, 90}, {1, 0}, {3, 0}, {2, 90}}) {
            String name = Arrays.toString(dayAndEast);
            sources.add(new ImageSource(
                    name,
                    List.of(random(name, grid(9, 1, 10, dayAndEast[1], 0), 1)),
                    LocalDate.of(2022, 6, dayAndEast[0]),
                    null));
        }
        float[][] planes = all(Images.compose(sources, ImageOptions.DEFAULTS, context));
        assertThat(List.of(planes[1][9], planes[0][0], planes[1][0], planes[0][9]))
                .isEqualTo(sources.stream()
                        .map(source -> all(source.rasters().get(0))[0][0])
                        .toList());
    }

    @Test
    void ownOutputsAreLeftOutUnlessStackedOnPurpose() {
        Grid grid = grid(9, 9, 10, 0, 0);
        Legend legend = Fixtures.legend(1, "forest", 2, "water");
        RasterSource[] files = Stream.concat(
                        Stream.of(
                                        MapLayouts.map(grid, legend),
                                        MapLayouts.confidence(grid),
                                        MapLayouts.probabilities(grid, legend))
                                .map(layout -> new ArrayRaster(
                                        "old.tif", grid, layout.bands(), layout.legend(), new float[2][81])),
                        Stream.of(random("scene.tif", grid, 4)))
                .toArray(RasterSource[]::new);
        assertThat(compose(files).bands()).hasSize(4);
        assertThat(context.notices()).singleElement().asString().contains("Left out", "old.tif");
        assertThat(Scenes.compose(ImageOptions.DEFAULTS.withArrangement(ImageOptions.Arrangement.STACK), context, files)
                        .bands())
                .hasSize(8);
        assertThat(context.notices().get(1)).contains("every accuracy is too high");
    }

    @Test
    void unnamedClassCodesAmongTheBandsAreWarnedOfAndACoarseMeasurementIsNot() {
        Grid grid = grid(60, 60, 10, 0, 0);
        ArrayRaster thermal = random("heat.tif", grid, 1);
        ArrayRaster cover = random("cover.tif", grid, 1);
        for (int i = 0; i < 3600; i++) {
            thermal.values()[0][i] = 130 + (i % 60 + i / 60) / 9;
            cover.values()[0][i] = 10 * (1 + (i % 60 / 8 * 3 + i / 600) % 7);
        }
        compose(random("scene.tif", grid, 1), thermal);
        assertThat(context.notices()).isEmpty();
        assertThat(compose(random("scene.tif", grid, 1), thermal, cover).bands())
                .hasSize(3);
        assertThat(context.notices()).singleElement().asString().contains("cover.tif", "codes of classes");
    }

    @Test
    void aPaletteIsReadAsItsColours() {
        ArrayRaster indices = Fixtures.raster(SampleType.UINT8, 9, "0 1 2 9");
        Legend palette = new Legend(List.of(new MapClass(0, "0", 0x102030), new MapClass(2, "2", 0xff0080)));
        assertThat(all(compose(new ArrayRaster("scan", indices.grid(), indices.bands(), palette, indices.values()))))
                .isEqualTo(Fixtures.raster(SampleType.UINT8, 9, "16 0 255 NaN", "32 0 0 NaN", "48 0 128 NaN")
                        .values());
    }

    @Test
    void onlyInOneFileOfThreeBytesIsANoDataValueAlsoAShade() {
        ArrayRaster photograph = Fixtures.raster(SampleType.UINT8, 255, "255 255 1 2", "255 7 8 9", "255 255 3 4");
        assertThat(all(NoData.asNan(compose(photograph)))[0]).containsExactly(Float.NaN, 255, 1, 2);
        Window bounds = photograph.grid().bounds();
        RasterSource files = compose(
                cut("a", photograph, bounds, 0), cut("b", photograph, bounds, 1), cut("c", photograph, bounds, 2));
        assertThat(all(NoData.asNan(files))[0]).containsExactly(Float.NaN, Float.NaN, 1, 2);
    }
}
