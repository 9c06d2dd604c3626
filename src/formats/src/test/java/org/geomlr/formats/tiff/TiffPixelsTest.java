package org.geomlr.formats.tiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.RasterFixtures;
import org.geomlr.formats.Rasters;
import org.geomlr.geo.raster.RasterSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TiffPixelsTest {
    @TempDir
    Path folder;

    private Path save(byte[] tiff) throws IOException {
        return Files.write(folder.resolve("scene 1.tif"), tiff);
    }

    private float[][] read(Fields fields, byte... strip) throws IOException {
        try (RasterSource raster = Rasters.open(save(TiffFixtures.file(fields, strip)))) {
            return RasterFixtures.readAll(raster);
        }
    }

    private static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replace(" ", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "LZW", "Deflate", "ZLib", "PackBits"})
    void readsWhatTheJdkEncodes(String codec) throws IOException {
        for (int type : new int[] {DataBuffer.TYPE_BYTE, DataBuffer.TYPE_USHORT, DataBuffer.TYPE_FLOAT}) {
            for (boolean tiled : new boolean[] {false, true}) {
                RasterFixtures.assertPattern(
                        save(TiffFixtures.encode(TiffFixtures.rgb(301, 37, type), codec, tiled)), 301, 37, 3);
            }
        }
    }

    @Test
    void lzwFillsItsTableAndRepeatsItsNewestEntry() throws IOException {
        var image = new BufferedImage(9000, 3, BufferedImage.TYPE_BYTE_GRAY);
        int[] samples = new Random(1).ints(27_000, 0, 256).toArray();
        Arrays.fill(samples, 12_000, 20_000, 9);
        image.getRaster().setPixels(0, 0, 9000, 3, samples);
        try (RasterSource raster = Rasters.open(save(TiffFixtures.encode(image, "LZW", false)))) {
            assertThat(RasterFixtures.readAll(raster)[0])
                    .isEqualTo(image.getRaster().getSamples(0, 0, 9000, 3, 0, new float[27_000]));
        }
    }

    @Test
    void jpegComesBackAsRedGreenAndBlue() throws IOException {
        var image = new BufferedImage(40, 20, BufferedImage.TYPE_3BYTE_BGR);
        IntStream.range(0, 800).forEach(i -> image.setRGB(i % 40, i / 40, 0xc86432));
        try (RasterSource raster = Rasters.open(save(TiffFixtures.encode(image, "JPEG", false)))) {
            float[][] pixel = raster.read(new Window(7, 9, 1, 1), new int[] {0, 1, 2});
            assertThat(new float[] {pixel[0][0], pixel[1][0], pixel[2][0]})
                    .containsExactly(new float[] {200, 100, 50}, within(3f));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void widensSamplesOfAFewBits(int bits) throws IOException {
        byte[] levels = new byte[1 << bits];
        levels[0] = 99;
        var image = new BufferedImage(
                13,
                3,
                BufferedImage.TYPE_BYTE_BINARY,
                new IndexColorModel(bits, 1 << bits, levels, new byte[16], levels));
        image.getRaster()
                .setPixels(0, 0, 13, 3, new Random(bits).ints(39, 0, 1 << bits).toArray());
        try (RasterSource raster = Rasters.open(save(TiffFixtures.encode(image, "none", false)))) {
            assertThat(RasterFixtures.readAll(raster)[0])
                    .isEqualTo(image.getRaster().getSamples(0, 0, 13, 3, 0, new float[39]));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1, 8, ff 01, 255, 1",
        "2, 8, ff 01, -1, 1",
        "1, 12, fff 001, 4095, 1",
        "1, 16, ffff 0100, 65535, 1",
        "2, 16, 0080 0100, -32768, 1",
        "1, 32, 00000080 01000000, 2147483648, 1",
        "2, 32, feffffff 01000000, -2, 1",
        "1, 64, 0000000000000080 0100000000000000, 9223372036854775808, 1",
        "2, 64, feffffffffffffff 0100000000000000, -2, 1",
        "3, 16, 00c1 007c, -2.5, Infinity",
        "3, 64, 000000000000f83f ffffffffffffefff, 1.5, -Infinity"
    })
    void readsEverySampleType(int format, int bits, String bytes, float first, float second) throws IOException {
        Fields fields =
                TiffFixtures.image(2, 1, 1).shorts(Tag.SAMPLE_FORMAT, format).shorts(Tag.BITS_PER_SAMPLE, bits);
        assertThat(read(fields, hex(bytes))[0]).containsExactly(first, second);
    }

    @Test
    void undoesDifferencesBandByBand() throws IOException {
        Fields fields = TiffFixtures.image(3, 1, 2)
                .shorts(Tag.BITS_PER_SAMPLE, 16)
                .shorts(Tag.COMPRESSION, 50000)
                .shorts(Tag.PREDICTOR, 2);
        assertThat(read(fields, TiffFixtures.zstd(hex("ff00 0500 0100 ffff 0100 ffff"))))
                .isDeepEqualTo(new float[][] {{255, 256, 257}, {5, 4, 3}});
    }

    @Test
    void blocksThatASparseFileLeavesOutAreNoData() throws IOException {
        assertThat(read(TiffFixtures.image(2, 1, 1))[0]).containsExactly(0, 0);
        assertThat(read(TiffFixtures.image(2, 1, 1).text(Tag.GDAL_NO_DATA, new byte[] {'7'}))[0])
                .containsExactly(7, 7);
    }

    @Test
    void alphaIsAMaskAndNoBand() throws IOException {
        assertThat(read(TiffFixtures.image(3, 1, 2).shorts(Tag.EXTRA_SAMPLES, 2), hex("01ff 0200 0380")))
                .isEqualTo(new float[][] {{1, Float.NaN, 3}});
    }

    @Test
    void nearInfraredThatIsCalledAlphaStaysABand() throws IOException {
        byte[] pixels = new byte[4 * 20 * 20];
        new Random(1).nextBytes(pixels);
        assertThat(read(TiffFixtures.image(20, 20, 4).shorts(Tag.EXTRA_SAMPLES, 2), pixels).length)
                .isEqualTo(4);
    }

    @Test
    void aMaskFileHidesPixels() throws IOException {
        Files.write(folder.resolve("scene 1.tif.msk"), TiffFixtures.file(TiffFixtures.image(2, 1, 1), hex("00ff")));
        assertThat(read(TiffFixtures.image(2, 1, 1), hex("0102"))[0]).containsExactly(Float.NaN, 2);
    }

    @Test
    void aFileCutAnywhereIsRefusedAtOpening() throws IOException {
        byte[] whole = TiffFixtures.encode(TiffFixtures.rgb(40, 20, DataBuffer.TYPE_BYTE), "Deflate", true);
        for (int length = 4; length < whole.length; length += 37) {
            RasterFixtures.assertRefused(save(Arrays.copyOf(whole, length)), "scene 1.tif", "truncated");
        }
    }

    @Test
    void aBlockThatDecodesShortIsAnErrorAndNotZeros() {
        assertThatThrownBy(() -> read(TiffFixtures.image(9, 1, 1).shorts(Tag.COMPRESSION, 32773), hex("010506")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("scene 1.tif", "ends early");
    }

    @ParameterizedTest
    @CsvSource({
        "256, 4000000000, at most 1000000",
        "277, 5000, at most 4096",
        "257, 900000, cannot hold its pixels",
        "259, 34887, LERC",
        "339, 6, complex",
        "258, 24, 24-bit"
    })
    void refusesWhatItCannotRead(int tag, long value, String reason) throws IOException {
        RasterFixtures.assertRefused(
                save(TiffFixtures.file(TiffFixtures.image(2, 1, 1).longs(tag, value), new byte[2])),
                "scene 1.tif",
                reason);
    }
}
