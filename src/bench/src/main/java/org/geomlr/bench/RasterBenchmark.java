package org.geomlr.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.engine.image.Tiling;
import org.geomlr.formats.Rasters;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterLayout;
import org.geomlr.geo.raster.RasterSink;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.SampleType;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;

/** Opening a 16-bit cube of one tile and reading it four rows at a time, as the jobs do, in time a sample. */
@OperationsPerInvocation(Tiling.SIDE * Tiling.SIDE * RasterBenchmark.BANDS)
public class RasterBenchmark extends ShortBenchmark {
    static final int BANDS = 200;

    private static final Grid GRID = Grid.plain(Tiling.SIDE, Tiling.SIDE);

    /** ENVI's interleaves take the same path as uncompressed TIFFs. */
    @Param({"bip", "bil", "bsq", "deflate"})
    String layout;

    private Path folder;
    private Path cube;

    @Setup
    public void write() throws IOException {
        folder = Files.createTempDirectory("geomlr-bench");
        cube = folder.resolve(layout.equals("deflate") ? "cube.tif" : "cube");
        if (layout.equals("deflate")) {
            writeTiff();
        } else {
            Files.write(cube, new byte[GRID.bounds().size() * BANDS * Short.BYTES]);
            Files.writeString(
                    folder.resolve("cube.hdr"),
                    "ENVI\nsamples = " + GRID.width() + "\nlines = " + GRID.height() + "\nbands = " + BANDS
                            + "\ndata type = 2\ninterleave = " + layout);
        }
    }

    /** Ten bits of noise compress about as badly as real spectra. */
    private void writeTiff() {
        Random random = new Random(1);
        float[] band = new float[GRID.bounds().size()];
        for (int i = 0; i < band.length; i++) {
            band[i] = random.nextInt(1024);
        }
        var bands = Collections.nCopies(BANDS, Band.of("", SampleType.UINT16, Double.NaN));
        try (RasterSink sink = Rasters.target(cube).create(new RasterLayout(GRID, bands, Legend.EMPTY))) {
            sink.write(GRID.bounds(), Collections.nCopies(BANDS, band).toArray(float[][]::new));
            sink.finish();
        }
    }

    @TearDown
    public void delete() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }

    @Benchmark
    public void read(Blackhole values) {
        int[] bands = IntStream.range(0, BANDS).toArray();
        try (RasterSource raster = Rasters.open(cube)) {
            GRID.bounds().split(GRID.width(), 4).forEach(rows -> values.consume(raster.read(rows, bands)));
        }
    }
}
