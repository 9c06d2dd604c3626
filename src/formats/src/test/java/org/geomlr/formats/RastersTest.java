package org.geomlr.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RastersTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "89504e470d0a1a0a, PNG",
        "894844460d0a1a0a, HDF5",
        "43444601, NetCDF",
        "454846415f4845414445525f544147, ERDAS"
    })
    void namesAForeignFormatByItsContent(String start, String format) throws IOException {
        Path file = Files.write(folder.resolve("image"), HexFormat.of().parseHex(start));
        assertThat(Rasters.isRaster(file)).isTrue();
        RasterFixtures.assertRefused(file, file.toString(), format, "gdal_translate");
    }

    @Test
    void saysWhatElseIsWrongWithAPath() throws IOException {
        RasterFixtures.assertRefused(folder.resolve("absent.tif"), "absent.tif does not exist");
        RasterFixtures.assertRefused(folder, "folder");
        RasterFixtures.assertRefused(Files.createFile(folder.resolve("empty.tif")), "empty.tif is empty");
        RasterFixtures.assertRefused(
                Files.writeString(folder.resolve("page.tif"), "<html>"), "not a GeoTIFF", "page.hdr");
    }

    @Test
    void labelsThatShareTheirStemWithAnEnviImageAreNoRaster() throws IOException {
        Files.writeString(folder.resolve("scene.hdr"), "ENVI");
        assertThat(Rasters.isRaster(Files.writeString(folder.resolve("scene.dat"), "pixels")))
                .isTrue();
        assertThat(Rasters.isRaster(Files.writeString(folder.resolve("scene.csv"), "x,y,class")))
                .isFalse();
        assertThat(Rasters.isRaster(folder.resolve("scene.mat:truth"))).isTrue();
    }
}
