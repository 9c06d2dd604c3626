package org.geomlr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.geomlr.formats.Rasters;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterLayout;
import org.geomlr.geo.raster.RasterSink;
import org.geomlr.geo.raster.SampleType;
import org.geomlr.testing.FileServer;
import org.geomlr.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a download to a map. */
class DownloadedImagesTest {
    private static final Path DATA = SharedData.root().resolve("test-data");
    private static final List<Object> LEARN = List.of("-t", DATA.resolve("simulated-training.gpkg"), "--method", "mlr");

    @TempDir
    Path folder;

    private float[] map(Object image) {
        Call.ok("classify", image, LEARN, "-o", folder.resolve("map.tif"));
        return Call.pixels(folder.resolve("map.tif"));
    }

    @Test
    void aSignedAddressOnAFailingServerGivesTheFilesMapAndLeavesNoSignature() throws IOException {
        try (FileServer server = new FileServer(DATA)) {
            server.faults = number -> number % 5 == 1 ? "503" : "";
            String address = server.address("simulated-image.tif?sig=SECRET");
            assertThat(map(address)).isEqualTo(map(DATA.resolve("simulated-image.tif")));
            Call trained = Call.ok("train", address, LEARN, "-o", folder.resolve("model.json"));
            assertThat(trained.out() + trained.err() + Files.readString(folder.resolve("model.json")))
                    .contains("simulated-image.tif")
                    .doesNotContain("SECRET");
        }
    }

    @Test
    void aProductsCloudIsNotMappedAndItsFilesAreNotOverwritten() throws IOException {
        Path product = Files.createDirectory(folder.resolve("product"));
        String scene = "LT05_L2SP_090084_19980308_20200909_02_T1_";
        Grid grid = new Grid(20, 10, 0, 30, 0, 300, 0, -30, Crs.epsg(32633));
        Random random = new Random(1);
        for (String band : List.of("1", "2", "3", "4", "5", "7")) {
            write(
                    product.resolve(scene + "SR_B" + band + ".TIF"),
                    grid,
                    i -> (i % 20 < 10 ? 9000 : 14_000) + random.nextInt(500));
        }
        write(product.resolve(scene + "QA_PIXEL.TIF"), grid, i -> i < 37 ? 8 : 64);
        Path labels = write(folder.resolve("labels.tif"), grid, i -> i < 160 ? 0 : 1 + i % 20 / 10);
        Path map = folder.resolve("map.tif");

        Call call = Call.ok("classify", product, "-t", labels, "-o", map);
        assertThat(call.out()).containsPattern("(?i)cloud.*37|37.*cloud");
        float[] classes = Call.pixels(map);
        assertThat(IntStream.range(0, 200).filter(i -> classes[i] != 1 + i % 20 / 10))
                .hasSize(37)
                .allMatch(i -> i < 37);
        Call.ok("classify", product, "-t", labels, "-o", map, "--no-cloud-mask");
        assertThat(Call.pixels(map)).containsOnly(1, 2);
        assertThat(Call.of("classify", product, "-t", labels, "-o", product.resolve(scene + "SR_B2.TIF"))
                        .err())
                .contains("is an input");
    }

    private static Path write(Path file, Grid grid, IntUnaryOperator value) {
        float[] plane = new float[grid.bounds().size()];
        for (int i = 0; i < plane.length; i++) {
            plane[i] = value.applyAsInt(i);
        }
        try (RasterSink sink = Rasters.target(file)
                .create(new RasterLayout(grid, List.of(Band.of("", SampleType.INT32, 0)), Legend.EMPTY))) {
            sink.write(grid.bounds(), new float[][] {plane});
            sink.finish();
        }
        return file;
    }
}
