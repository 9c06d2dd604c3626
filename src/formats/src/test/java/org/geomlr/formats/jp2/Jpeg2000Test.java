package org.geomlr.formats.jp2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.geomlr.engine.Progress;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.GdalFixtures;
import org.geomlr.formats.Opened;
import org.geomlr.formats.ProductFixtures;
import org.geomlr.formats.RasterFixtures;
import org.geomlr.formats.Rasters;
import org.geomlr.formats.raster.FileRaster;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.raster.BandStack;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The decoder against OpenJPEG, which GDAL writes and reads with. */
class Jpeg2000Test {
    private static final String LOSSLESS = "-of JP2OpenJPEG -co REVERSIBLE=YES -co QUALITY=100 ";

    @TempDir
    Path folder;

    /** Smooth ground, noise and a flat margin, so that every kind of pass has work. */
    private Path image(int width, int height, int bands) throws IOException {
        Random random = new Random(1);
        return ProductFixtures.write(
                folder.resolve("image.tif"),
                ProductFixtures.grid(width, height, 10),
                bands,
                (band, i) -> i % width < 20
                        ? 0
                        : 60 * RasterFixtures.value(i % width / 4, i / width / 4, band)
                                + random.nextInt(1 << (i / width % 14))
                                - 300);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | -ot UInt16 -b 1 -co BLOCKXSIZE=64 -co BLOCKYSIZE=64 -co NBITS=15 -co GeoJP2=NO -co CODEBLOCK_WIDTH=4 -co CODEBLOCK_HEIGHT=8 -co RESOLUTIONS=5
            0 | -ot Int16 -co BLOCKXSIZE=75 -co BLOCKYSIZE=53 -co RESOLUTIONS=4 -co PROGRESSION=RPCL -co SOP=YES -co EPH=YES -co PRECINCTS={32,32},{32,16},{16,16},{8,8}
            0 | -ot Byte -scale -co YCC=YES -co PROGRESSION=CPRL -co RESOLUTIONS=3 -co QUALITY=5,30,100 -co PRECINCTS={64,64},{32,32},{32,32}
            0 | -ot UInt16 -co PROGRESSION=RLCP -co QUALITY=10,100 -co RESOLUTIONS=3 -co TILEPARTS=RESOLUTIONS -co BLOCKXSIZE=100 -co BLOCKYSIZE=100
            0 | -ot UInt16 -co PROGRESSION=PCRL -co QUALITY=10 -co RESOLUTIONS=4 -co CODEBLOCK_STYLE=RESET,SEGSYM,PREDICTABLE -a_nodata 7
            1 | -ot Byte -scale -co YCC=YES -co REVERSIBLE=NO -co QUALITY=25 -co RESOLUTIONS=4 -co BLOCKXSIZE=85 -co BLOCKYSIZE=61
            1 | -ot UInt16 -b 2 -co REVERSIBLE=NO -co QUALITY=40 -co RESOLUTIONS=5
            """)
    void readsAsOpenJpegDoes(float tolerance, String options) throws IOException {
        String defaults = "-of JP2OpenJPEG " + (options.contains("REVERSIBLE") ? "" : "-co REVERSIBLE=YES ")
                + (options.contains("QUALITY") ? "" : "-co QUALITY=100 ");
        Path coded = GdalFixtures.translate(image(151, 107, 3), folder.resolve("a.jp2"), defaults + options);
        try (RasterSource ours = Rasters.open(coded);
                RasterSource theirs = Rasters.open(GdalFixtures.translate(coded, folder.resolve("back.tif"), ""))) {
            assertThat(BandStack.isAligned(ours.grid(), theirs.grid())).isTrue();
            assertThat(ours.grid().crs().declaredCode()).hasValue(32633);
            assertThat(ours.bands()).isEqualTo(theirs.bands());
            float[][] expected = RasterFixtures.readAll(theirs);
            float[][] found = RasterFixtures.readAll(ours);
            for (int b = 0; b < expected.length; b++) {
                assertThat(found[b]).containsExactly(expected[b], within(tolerance));
            }
        }
    }

    @Test
    void threadsShareEachTileAndDecodeItOnce() throws IOException {
        Path image = GdalFixtures.translate(image(500, 300, 1), folder.resolve("whole.tif"), "-ot UInt16");
        Path coded = GdalFixtures.translate(
                image, folder.resolve("a.jp2"), LOSSLESS + "-co BLOCKXSIZE=256 -co BLOCKYSIZE=256");
        try (RasterSource ours = Rasters.open(coded);
                RasterSource plain = Rasters.open(image)) {
            List<Window> windows = ours.grid().bounds().split(70, 90);
            List<float[][]> read = new Workers(6, Progress.NONE)
                    .map("", windows.size(), i -> ours.read(windows.get(i), new int[] {0}));
            for (int i = 0; i < windows.size(); i++) {
                assertThat(read.get(i)).isDeepEqualTo(plain.read(windows.get(i), new int[] {0}));
            }
            assertThat(((TilePixels) ((FileRaster) ours).pixels()).decodings()).isEqualTo(4);
        }
    }

    @Test
    void whatTheDecoderLacksGoesToGdalAndACutFileIsNamed() throws IOException {
        Path image = GdalFixtures.translate(image(60, 40, 1), folder.resolve("whole.tif"), "-ot UInt16");
        Path coded = GdalFixtures.translate(image, folder.resolve("a.jp2"), LOSSLESS + "-co CODEBLOCK_STYLE=BYPASS");
        RasterFixtures.assertRefused(coded, "gdal_translate");
        assertThat(Opened.of(coded).tidy().values())
                .isEqualTo(Opened.of(image).tidy().values());
        byte[] whole = Files.readAllBytes(GdalFixtures.translate(image, coded, LOSSLESS));
        RasterFixtures.assertRefused(
                Files.write(coded, Arrays.copyOf(whole, whole.length - 100)), "truncated", "download");
    }

    /** The sums, weighted by position, are GDAL 3.6's. */
    @ParameterizedTest
    @CsvSource({
        "GRANULE/L2A_T29UNU_A038058_20221005T115407/IMG_DATA/R60m/T29UNU_20221005T115411_B02_60m.jp2, 19320260842985967",
        "GRANULE/L2A_T29UNU_A038058_20221005T115407/IMG_DATA/R60m/T29UNU_20221005T115411_SCL_60m.jp2, 20673056312917",
        "GRANULE/L2A_T29UNU_A038058_20221005T115407/QI_DATA/MSK_CLASSI_B00.jp2, 1846007308901"
    })
    void isExactOnEsasFiles(String name, long expected) {
        try (RasterSource raster = Rasters.open(SharedData.path(
                "products/sentinel2-l2a/S2A_MSIL2A_20221005T115411_N0400_R023_T29UNU_20221005T164454.SAFE/" + name))) {
            float[][] planes = RasterFixtures.readAll(raster);
            long sum = 0;
            for (int b = 0; b < planes.length; b++) {
                for (int i = 0; i < planes[b].length; i++) {
                    sum += ((long) planes[b][i]) * (i + 1L + b);
                }
            }
            assertThat(sum).isEqualTo(expected);
            assertThat(raster.grid())
                    .isEqualTo(new Grid(1830, 1830, 499_980, 60, 0, 5_900_040, 0, -60, Crs.epsg(32629)));
        }
    }
}
