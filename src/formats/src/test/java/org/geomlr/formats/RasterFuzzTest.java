package org.geomlr.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.mat.MatFixtures;
import org.geomlr.formats.tiff.TiffFixtures;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterLayout;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.SampleType;

/** Whatever is done to a valid file, the result is data or an {@link InputException} that names it. */
class RasterFuzzTest {
    private static final byte[] EXTREMES = {
        0, 1, 2, 8, 0x7f, (byte) 0x80, (byte) 0xff, ',', '{', '}', '=', '\n', '-', '9', '<'
    };

    private static final String HEADER = """
        ENVI
        samples = 5
        lines = 4
        bands = 1
        header offset = 2
        data type = 2
        interleave = bil
        byte order = 1
        map info = {Albers, 1, 1, 500, 900, 30, 30, WGS-84, units=Feet, rotation=10}
        projection info = {9, 6378137, 6356752.3, 23, -96, 0, 0, 29.5, 45.5, WGS-84, Albers}
        classes = 2
        class names = {a, b}
        class lookup = {0, 0, 0, 9, 9, 9}
        bbl = {1}
        wavelength = {500}
        """;

    private static Path folder;
    private static final List<byte[]> TIFFS = new ArrayList<>();
    private static byte[] sideFile;

    @BeforeContainer
    static void makeValidFiles() throws IOException {
        folder = Files.createTempDirectory("geomlr-fuzz");
        TIFFS.addAll(TiffFixtures.specimens());
        Grid grid = new Grid(9, 7, 0, 30, 0, 0, 0, -30, Crs.epsg(32633));
        Legend legend = new Legend(List.of(new MapClass(2, "b", 0x10)));
        TIFFS.add(Files.readAllBytes(RasterFixtures.write(
                folder.resolve("map.tif"),
                new RasterLayout(grid, List.of(Band.of("a", SampleType.INT32, 0)), legend))));
        sideFile = Files.readAllBytes(folder.resolve("map.tif.aux.xml"));
        Files.write(folder.resolve("cube.img"), new byte[200]);
    }

    @AfterContainer
    static void deleteFiles() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }

    @Property(tries = 800, seed = "1")
    void tiff(@ForAll long seed) throws IOException {
        check(mutate("a.tif", TIFFS.get(Math.floorMod(seed, TIFFS.size())), seed));
    }

    @Property(tries = 150, seed = "2")
    void sideFile(@ForAll long seed) throws IOException {
        mutate("map.tif.aux.xml", sideFile, seed);
        check(folder.resolve("map.tif"));
    }

    @Property(tries = 500, seed = "3")
    void enviHeader(@ForAll long seed) throws IOException {
        check(mutate("cube.hdr", HEADER.getBytes(StandardCharsets.UTF_8), seed));
    }

    @Property(tries = 500, seed = "4")
    void mat(@ForAll long seed, @ForAll boolean deflated) throws IOException {
        MatFixtures mat = new MatFixtures(ByteOrder.LITTLE_ENDIAN, deflated)
                .add("nRow", i -> 2, 1, 1)
                .add("nCol", i -> 3, 1, 1);
        check(mutate("a.mat", mat.add("Y", i -> i, 4, 6).bytes(), seed));
    }

    private static Path mutate(String name, byte[] valid, long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes = Arrays.copyOf(valid, random.nextInt(10) == 0 ? 1 + random.nextInt(valid.length) : valid.length);
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            // Structure is mostly at the start.
            int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 300));
            bytes[at] = random.nextBoolean() ? EXTREMES[random.nextInt(EXTREMES.length)] : (byte) random.nextInt();
        }
        return Files.write(folder.resolve(name), bytes);
    }

    private static void check(Path file) {
        try (RasterSource raster = Rasters.open(file)) {
            Window window = raster.grid().bounds().intersect(new Window(0, 0, 64, 64));
            assertThat(raster.read(window, new int[] {raster.bands().size() - 1})[0])
                    .hasSize(window.size());
        } catch (InputException e) {
            assertThat(e).hasMessageContaining(folder.toString());
        }
    }
}
