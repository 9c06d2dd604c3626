package org.geomlr.formats.tiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.RasterFixtures;
import org.geomlr.formats.Rasters;
import org.geomlr.formats.bytes.ByteSource;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.raster.FileRaster;
import org.geomlr.formats.raster.Resources;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterLayout;
import org.geomlr.geo.raster.RasterSink;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.SampleType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CogWriterTest {
    private static final Grid GRID = new Grid(1101, 530, 5e5, 10, 0, 4e6, 0, -10, Crs.epsg(32633));

    @TempDir
    Path folder;

    private static RasterLayout layout(Grid grid, SampleType type, int bands) {
        return new RasterLayout(grid, Collections.nCopies(bands, Band.of("a <b> & é", type, 255)), Legend.EMPTY);
    }

    private float[] overview(Path file, int level, int band) throws IOException {
        float[][] values = new float[1][];
        Resources.open(file.toString(), resources -> {
                    Directory directory = Directory.readAll(
                                    "", resources.add(Location.of(file).open()))
                            .get(level);
                    TiffImage image = new TiffImage(directory, 0, resources);
                    values[0] = image.read(image.bounds(), new int[] {band})[0];
                    return new FileRaster("", GRID, List.of(), Legend.EMPTY, image, resources);
                })
                .close();
        return values[0];
    }

    @ParameterizedTest
    @CsvSource({"UINT8, 1", "UINT16, 1", "INT32, 2", "FLOAT32, 3"})
    void whatIsWrittenIsRead(SampleType type, int bands) throws IOException {
        RasterLayout layout = layout(GRID, type, bands);
        Path file = RasterFixtures.write(folder.resolve("map.tif"), layout);
        RasterFixtures.assertPattern(file, GRID.width(), GRID.height(), bands);
        try (RasterSource raster = Rasters.open(file);
                Stream<Path> files = Files.list(folder)) {
            assertThat(raster.bands()).isEqualTo(layout.bands());
            assertThat(raster.grid().withCrs(GRID.crs())).isEqualTo(GRID);
            assertThat(raster.grid().crs().declaredCode()).hasValue(32633);
            assertThat(files).containsExactly(file);
        }
    }

    @Test
    void overviewsOfCodesPickAndThoseOfFloatsAverage() throws IOException {
        Path codes = RasterFixtures.write(folder.resolve("codes.tif"), layout(GRID, SampleType.UINT16, 1));
        float[] picked = overview(codes, 2, 0);
        assertThat(picked).hasSize(276 * 133);
        assertThat(IntStream.range(0, picked.length)
                        .filter(i -> (int) picked[i] != RasterFixtures.value(i % 276 * 4, i / 276 * 4, 0)))
                .isEmpty();

        float[] means =
                overview(RasterFixtures.write(folder.resolve("floats.tif"), layout(GRID, SampleType.FLOAT32, 2)), 1, 1);
        float[] four = RasterFixtures.values(new Window(1040, 520, 2, 2), 1)[0];
        assertThat(means[260 * 551 + 520]).isEqualTo((four[0] + four[1] + four[2] + four[3]) / 4);
        assertThat(means[550]).isEqualTo((RasterFixtures.value(1100, 0, 1) + RasterFixtures.value(1100, 1, 1)) / 2f);
    }

    @Test
    void directoriesComeFirstAndThenTheSmallestOverview() throws IOException {
        Path file = RasterFixtures.write(folder.resolve("map.tif"), layout(GRID, SampleType.UINT8, 1));
        List<Long> offsets = new ArrayList<>();
        for (Directory directory : Directory.readAll("", ByteSource.of(Files.readAllBytes(file)))) {
            offsets.addAll(
                    0,
                    Arrays.stream(directory.numbers(Tag.TILE_OFFSETS)).boxed().toList());
        }
        assertThat(offsets).hasSize(6 + 2 + 1).isSorted();
        assertThat(offsets.get(0)).isLessThan(2000);
    }

    @Test
    void aLargeFileIsABigTiff() throws IOException {
        Path file = folder.resolve("big.tif");
        RasterLayout layout = layout(GRID, SampleType.UINT8, 2);
        try (RasterSink sink = new CogWriter(file, layout, 1000)) {
            RasterFixtures.fill(sink, layout);
            sink.finish();
        }
        assertThat(Files.readAllBytes(file)).startsWith('I', 'I', 43, 0);
        RasterFixtures.assertPattern(file, GRID.width(), GRID.height(), 2);
    }

    @Test
    void plainRotatedAndSouthUpGridsSurvive() {
        for (Grid grid : List.of(
                Grid.plain(3, 2), new Grid(3, 2, 9, 8, 6, 7, 6, -8, null), new Grid(3, 2, 9, 2, 0, 7, 0, 2, null))) {
            try (RasterSource raster =
                    Rasters.open(RasterFixtures.write(folder.resolve("a.tif"), layout(grid, SampleType.UINT8, 1)))) {
                assertThat(raster.grid()).isEqualTo(grid);
            }
        }
    }

    @Test
    void theLegendSurvivesWithAndWithoutTheSideFile() throws IOException {
        Legend legend = new Legend(List.of(new MapClass(0, "Forêt & <pré>", 0), new MapClass(584, "584", 0x12ab34)));
        Path file = RasterFixtures.write(
                folder.resolve("map.tif"),
                new RasterLayout(Grid.plain(3, 2), List.of(Band.of("", SampleType.UINT16, 65535)), legend));
        Path side = folder.resolve("map.tif.aux.xml");
        assertThat(Files.readString(side))
                .contains("<Category>Forêt &amp; &lt;pré&gt;</Category>", "<F>584</F><F>584</F><F>18</F>");
        for (int pass = 0; pass < 2; pass++) {
            try (RasterSource raster = Rasters.open(file)) {
                assertThat(raster.legend()).isEqualTo(legend);
            }
            Files.deleteIfExists(side);
        }
    }

    @Test
    void anUnfinishedRasterLeavesNothing() {
        try (RasterSink sink = GeoTiff.create(folder.resolve("map.tif"), layout(GRID, SampleType.UINT8, 1))) {
            Window first = new Window(0, 0, 512, 512);
            sink.write(first, RasterFixtures.values(first, 0));
            assertThatThrownBy(() -> sink.write(first, RasterFixtures.values(first, 0)))
                    .isInstanceOf(IllegalArgumentException.class);
            assertThatThrownBy(sink::finish).isInstanceOf(IllegalStateException.class);
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFailureToWriteNamesTheFile() throws IOException {
        for (Path file :
                List.of(folder.resolve("absent/map.tif"), Files.createDirectory(folder.resolve("taken.tif")))) {
            assertThatThrownBy(() -> RasterFixtures.write(file, layout(Grid.plain(3, 2), SampleType.UINT8, 1)))
                    .isInstanceOf(UncheckedIOException.class)
                    .hasMessageStartingWith(file + " cannot be written");
        }
    }
}
