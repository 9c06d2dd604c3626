package org.geomlr.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.bytes.ScratchFolder;
import org.geomlr.geo.Context;
import org.geomlr.geo.compose.ImageSource;
import org.geomlr.geo.raster.RasterSource;

/** Whatever is done to a valid download, the result is data or an {@link InputException}. */
class DownloadFuzzTest {
    private static final String VRT = """
            <VRTDataset rasterXSize="6" rasterYSize="3"><GeoTransform>0,1,0,0,0,-1</GeoTransform><VRTRasterBand dataType="Int32" band="1">
            <NoDataValue>1</NoDataValue><SimpleSource><SourceFilename relativeToVRT="1">B04.tif</SourceFilename><SourceBand>1</SourceBand>
            <SrcRect xOff="1" yOff="0" xSize="3" ySize="2"/><DstRect xOff="4" yOff="1" xSize="3" ySize="2"/></SimpleSource></VRTRasterBand></VRTDataset>""";
    private static final String ITEM = """
            {"id": "a", "properties": {"platform": "sentinel-2a", "datetime": "2020-02-19T11:00:00Z", "earthsearch:boa_offset_applied": false},
            "assets": {"red": {"href": "B04.tif", "eo:bands": [1], "raster:bands": [{"scale": 0.1, "offset": -0.1}]}, "scl": {"href": "B04.tif"}}}""";

    private static Path folder;
    private static final List<byte[]> VALID = new ArrayList<>();

    @BeforeContainer
    static void makeValidFiles() throws IOException {
        folder = Files.createTempDirectory("geomlr-fuzz");
        Map<String, byte[]> files =
                Map.of("in/a.tif", Files.readAllBytes(ProductFixtures.band(folder.resolve("B04.tif"), 1, 2)));
        VALID.addAll(List.of(
                ProductFixtures.zip(files, true),
                ProductFixtures.zip(files, false),
                ProductFixtures.tar(files),
                ProductFixtures.gzip(ProductFixtures.tar(files)),
                VRT.getBytes(StandardCharsets.UTF_8),
                ITEM.getBytes(StandardCharsets.UTF_8)));
        try (InputStream coded = DownloadFuzzTest.class.getResourceAsStream("four-tiles.jp2")) {
            byte[] bytes = coded.readAllBytes();
            VALID.addAll(List.of(
                    bytes,
                    bytes,
                    Arrays.copyOfRange(
                            bytes, new String(bytes, StandardCharsets.ISO_8859_1).indexOf("jp2c") + 4, bytes.length)));
        }
    }

    @AfterContainer
    static void deleteFiles() throws IOException {
        new ScratchFolder(folder).close();
    }

    @Property(tries = 1500, seed = "1")
    void opensOrIsRefused(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes = VALID.get(Math.floorMod(seed, VALID.size())).clone();
        for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
            int near = random.nextInt(Math.min(bytes.length, 130));
            int at = new int[] {near, bytes.length - 1 - near, random.nextInt(bytes.length)}[random.nextInt(3)];
            bytes[at] = (byte) new int[] {0, 1, 255, '9', '-', random.nextInt()}[random.nextInt(6)];
        }
        Location file = Location.of(Files.write(folder.resolve("download"), bytes));
        FileOpener opener = new FileOpener(Context.quiet(), FileOpener.Reach.FILES, used -> {});
        try {
            for (ImageSource source : new SourceOpener(Context.quiet(), opener).open(List.of(file))) {
                RasterSource raster = source.rasters().get(0);
                Window window = raster.grid().bounds().intersect(new Window(0, 0, 64, 64));
                assertThat(raster.read(window, new int[] {0})[0]).hasSize(window.size());
            }
        } catch (InputException e) {
            assertThat(e.getMessage()).contains(" ").doesNotContain("Exception");
        } finally {
            opener.closeAll();
        }
    }
}
