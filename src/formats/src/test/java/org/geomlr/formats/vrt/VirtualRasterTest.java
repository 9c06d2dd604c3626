package org.geomlr.formats.vrt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.GdalFixtures;
import org.geomlr.formats.Opened;
import org.geomlr.formats.ProductFixtures;
import org.geomlr.formats.Rasters;
import org.geomlr.geo.raster.BandStack;
import org.geomlr.geo.raster.RasterSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VirtualRasterTest {
    @TempDir
    Path folder;

    private Path vrt(String name, String... sources) throws IOException {
        return Files.writeString(folder.resolve(name), """
                <VRTDataset rasterXSize="6" rasterYSize="1"><VRTRasterBand dataType="Int32" band="1">
                <Description>red</Description><Scale>2</Scale>%s</VRTRasterBand></VRTDataset>""".formatted(String.join("", sources)));
    }

    private static String source(String file, int from, int to, String more) {
        return """
                <ComplexSource><SourceFilename relativeToVRT="1">%s</SourceFilename><SourceBand>1</SourceBand>%s
                <SrcRect xOff="%d" yOff="0" xSize="3" ySize="1"/><DstRect xOff="%d" yOff="0" xSize="3" ySize="1"/></ComplexSource>""".formatted(file, more, from, to);
    }

    @Test
    void laterSourcesCoverEarlierOnesAndTheRestIsMissing() throws IOException {
        ProductFixtures.band(folder.resolve("in/a.tif"), 1, 2, 3, 4);
        ProductFixtures.band(folder.resolve("b.tif"), 9, 0, 7);
        Path mosaic = vrt("m.vrt", source("in/a.tif", 1, 1, ""), source("b.tif", 0, 2, "<NODATA>0</NODATA>"));
        Opened.Read read = Opened.of(mosaic).tidy();
        assertThat(read.names()).containsExactly("red");
        assertThat(read.values().get(0).toString()).isEqualTo("[NaN, 4.0, 18.0, 8.0, 14.0, NaN]");
        assertThat(Opened.of(vrt("outer.vrt", source("m.vrt", 2, 3, ""))).tidy().spectrum())
                .containsExactly(14);
    }

    @Test
    void gdalsMosaicHasThePixelsOfThePlainFileAndOneThatResamplesGoesToGdal() throws IOException {
        Path whole = ProductFixtures.write(
                folder.resolve("whole.tif"), ProductFixtures.grid(37, 23, 30), 3, (band, i) -> 7 * i + band);
        Path north = GdalFixtures.translate(whole, folder.resolve("n.tif"), "-srcwin 0 0 37 12");
        Path south = GdalFixtures.translate(whole, folder.resolve("s.tif"), "-srcwin 0 10 37 13");
        Path mosaic = folder.resolve("m.vrt");
        GdalFixtures.run("gdalbuildvrt", "-q", mosaic, north, south);
        try (RasterSource virtual = Rasters.open(mosaic);
                RasterSource plain = Rasters.open(whole)) {
            assertThat(BandStack.isAligned(virtual.grid(), plain.grid())).isTrue();
            Window part = new Window(3, 5, 30, 15);
            assertThat(virtual.read(part, new int[] {2, 0})).isDeepEqualTo(plain.read(part, new int[] {2, 0}));
        }
        Opened scaled =
                Opened.of(GdalFixtures.translate(whole, folder.resolve("scaled.vrt"), "-of VRT -scale 0 1 0 2"));
        assertThat(scaled.tidy().values().get(1).get(1)).isEqualTo(16);
        assertThat(scaled.notes()).singleElement().asString().contains("gdal_translate");
    }

    @Test
    void refusesLoopsEntitiesAndMissingFiles() throws IOException {
        Opened.assertRefused(vrt("self.vrt", source("self.vrt", 0, 0, "")), "within itself");
        Opened.assertRefused(vrt("a.vrt", source("gone.tif", 0, 0, "")), "a.vrt refers to gone.tif");
        Opened.assertRefused(
                Files.writeString(
                        folder.resolve("e.vrt"),
                        "<!DOCTYPE VRTDataset [<!ENTITY a \"b\">]><VRTDataset>&a;</VRTDataset>"),
                "entities");
        ProductFixtures.band(folder.resolve("0"), 1);
        for (int level = 1; level <= 3; level++) {
            vrt(
                    String.valueOf(level),
                    source(String.valueOf(level - 1), 0, 0, "").repeat(101));
        }
        Opened.assertRefused(folder.resolve("3"), "pieces");
    }
}
