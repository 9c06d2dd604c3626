package org.geomlr.formats.envi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import org.geomlr.formats.RasterFixtures;
import org.geomlr.formats.Rasters;
import org.geomlr.formats.raster.Samples;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.SampleType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnviTest {
    private static final String SIZE = "ENVI\nsamples = 23\nlines = 11\nbands = 3\n";
    private static final String BYTES = SIZE + "data type = 1\n";

    @TempDir
    Path folder;

    private Path save(String header, byte[] data) throws IOException {
        Files.write(folder.resolve("a.img"), data);
        return Files.writeString(folder.resolve("a.hdr"), header);
    }

    private <T> T read(String header, Function<RasterSource, T> property) throws IOException {
        try (RasterSource raster =
                Rasters.open(save(header, samples("bsq", SampleType.UINT8, ByteOrder.BIG_ENDIAN, 0)))) {
            return property.apply(raster);
        }
    }

    private static byte[] samples(String interleave, SampleType type, ByteOrder order, int offset) {
        ByteBuffer bytes = ByteBuffer.allocate(offset + 23 * 11 * 3 * Samples.size(type))
                .order(order)
                .position(offset);
        for (int i = 0; bytes.hasRemaining(); i++) {
            int value =
                    switch (interleave) {
                        case "bsq" -> RasterFixtures.value(i % 23, i / 23 % 11, i / 23 / 11);
                        case "bil" -> RasterFixtures.value(i % 23, i / 23 / 3, i / 23 % 3);
                        default -> RasterFixtures.value(i / 3 % 23, i / 3 / 23, i % 3);
                    };
            RasterFixtures.put(bytes, type, value);
        }
        return bytes.array();
    }

    @ParameterizedTest
    @CsvSource({
        "1, UINT8",
        "2, INT16",
        "3, INT32",
        "4, FLOAT32",
        "5, FLOAT64",
        "12, UINT16",
        "13, UINT32",
        "14, INT64",
        "15, UINT64"
    })
    void readsEveryInterleaveInBothOrders(int code, SampleType type) throws IOException {
        for (String interleave : List.of("bsq", "bil", "bip")) {
            for (int order = 0; order < 2; order++) {
                String header = SIZE + "header offset = 5\ndata type = " + code + "\ninterleave = " + interleave
                        + "\nbyte order = " + order;
                RasterFixtures.assertPattern(
                        save(
                                header,
                                samples(
                                        interleave,
                                        type,
                                        order == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN,
                                        5)),
                        23,
                        11,
                        3);
                RasterFixtures.assertPattern(folder.resolve("a.img"), 23, 11, 3);
            }
        }
    }

    @Test
    void readsGzippedData() throws IOException {
        var zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(samples("bsq", SampleType.UINT8, ByteOrder.BIG_ENDIAN, 0));
        }
        RasterFixtures.assertPattern(save(BYTES + "file compression = 1", zipped.toByteArray()), 23, 11, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void readsAHeaderAsEditorsSaveIt(String charset) throws IOException {
        String header = """
            ENVI
            ; bands = 9
            description = {a = b,
              lines = 2}
            Samples=23
            LINES\t= 11

            bands = 3
            data  type = 1
            band names = {été,
              b, c }
            wavelength units = µm
            wavelength = {0.5, 0.75, 2}
            bbl = {1.0, 0, 1}
            data gain values = {2, 1, 1}
            data ignore value = -1.0e+004
            """;
        Path file = save("", new byte[23 * 11 * 3]);
        Files.writeString(file, header.replace("\n", "\r\n"), Charset.forName(charset));
        try (RasterSource raster = Rasters.open(file)) {
            assertThat(raster.grid()).isEqualTo(Grid.plain(23, 11));
            assertThat(raster.bands())
                    .startsWith(
                            new Band("été", SampleType.UINT8, -1e4, 2, 0, 500, false),
                            new Band("b", SampleType.UINT8, -1e4, 1, 0, 750, true));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "UTM|, 33, South, WGS-84, units=Meters|32733",
                "UTM|, 11, North, North America 1983|26911",
                "UTM|, 11, North|26711",
                "Geographic Lat/Lon|, WGS-84|4326",
                "Arbitrary|, 0, North|"
            })
    void readsMapInfo(String projection, String details, Integer code) throws IOException {
        assertThat(read(
                        BYTES + "map info = {" + projection + ", 1.5, 2, 10, 20, 2, 3" + details + "}",
                        RasterSource::grid))
                .isEqualTo(new Grid(23, 11, 9, 2, 0, 23, 0, -3, code == null ? null : Crs.epsg(code)));
    }

    @Test
    void projectionInfoGivesTheSystem() throws IOException {
        Grid grid = read(BYTES + """
            map info = {Albers, 1, 1, 500000, 1900000, 30, 30, North America 1983}
            projection info = {9, 6378137, 6356752.314, 23, -96, 0, 0, 29.5, 45.5, North America 1983, Albers}""", RasterSource::grid);
        assertThat(grid.liesAlikeIn(Crs.epsg(5070))).isTrue();
    }

    @Test
    void aDescriptionInAnotherCodePageDoesNoHarm() throws IOException {
        Path header = save("", samples("bsq", SampleType.UINT8, ByteOrder.BIG_ENDIAN, 0));
        Files.writeString(header, BYTES + "description = {森林、農地}", Charset.forName("Shift_JIS"));
        RasterFixtures.assertPattern(header, 23, 11, 3);
    }

    @Test
    void aClassificationHasALegend() throws IOException {
        String header =
                BYTES + "bands = 1\nclasses = 2\nclass names = {Unclassified, Water}\nclass lookup = {0,0,0, 1,2,255}";
        assertThat(read(header, RasterSource::legend).classes()).containsExactly(new MapClass(1, "Water", 0x0102ff));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lines = 12|truncated",
                "lines = 1,000|whole number",
                "samples = 99999999999|at most 1000000",
                "data type = 6|real types",
                "interleave = rows|none of bsq",
                "bbl = {1, 0}|2 values for 3 bands",
                "bbl = {1, 0, 1|never closed",
                "map info = {Geographic Lat/Lon, 1, 1, 5,25, 48,5, 0,1, 0,1, WGS-84}|decimal points",
                "map info = {UTM, 1, 1, 0, 0, 1, 1, 33, North, Atlantis}|atlantis",
                "map info = {Arbitrary, 1, 1, 0, 0, 0, 1}|no size",
                "geo points = {1, 1, 48, 5}|gdalwarp",
                "file type = ENVI Spectral Library|not an image"
            })
    void refusesWhatItWouldMisread(String line, String reason) throws IOException {
        RasterFixtures.assertRefused(save(BYTES + line, new byte[23 * 11 * 3]), folder.toString(), reason);
    }

    @Test
    void aHeaderNeedsExactlyOneDataFile() throws IOException {
        Path header = save(BYTES, new byte[1]);
        Files.write(folder.resolve("a.dat"), new byte[1]);
        RasterFixtures.assertRefused(header, "a.img or a.dat");
        RasterFixtures.assertRefused(Files.writeString(folder.resolve("b.hdr"), BYTES), "no data file");
    }
}
