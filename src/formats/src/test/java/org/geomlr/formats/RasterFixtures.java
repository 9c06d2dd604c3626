package org.geomlr.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.raster.RasterLayout;
import org.geomlr.geo.raster.RasterSink;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.SampleType;

/** Small rasters for tests, awkward in size so that swapped axes and forgotten edges show. */
public final class RasterFixtures {
    private RasterFixtures() {}

    /** A value from 0 to 250 that differs between neighbouring pixels and bands. */
    public static int value(int x, int y, int band) {
        return (7 * x + 31 * y + 53 * band + x * y / 9) % 251;
    }

    /** What {@link #value} gives over a window. */
    public static float[][] values(Window window, int... bands) {
        float[][] values = new float[bands.length][window.size()];
        for (int b = 0; b < bands.length; b++) {
            for (int i = 0; i < window.size(); i++) {
                values[b][i] = value(window.x() + i % window.width(), window.y() + i / window.width(), bands[b]);
            }
        }
        return values;
    }

    public static float[][] readAll(RasterSource raster) {
        return raster.read(
                raster.grid().bounds(),
                IntStream.range(0, raster.bands().size()).toArray());
    }

    /** Checks that a file holds {@link #value}s, read whole and through an unaligned window with its bands reversed. */
    public static void assertPattern(Path file, int width, int height, int bands) {
        try (RasterSource raster = Rasters.open(file)) {
            Window bounds = new Window(0, 0, width, height);
            assertThat(raster.grid().bounds()).isEqualTo(bounds);
            assertThat(readAll(raster))
                    .isDeepEqualTo(values(bounds, IntStream.range(0, bands).toArray()));
            Window part = new Window(width / 3, height / 4, width / 2 + 1, height / 2 + 1);
            int[] reversed =
                    IntStream.range(0, bands).map(band -> bands - 1 - band).toArray();
            assertThat(raster.read(part, reversed)).isDeepEqualTo(values(part, reversed));
        }
    }

    public static void assertRefused(Path file, String... words) {
        assertThatThrownBy(() -> Rasters.open(file).close())
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words);
    }

    /** Writes {@link #value}s through a sink. */
    public static void fill(RasterSink sink, RasterLayout layout) {
        for (Window tile : Tiling.tiles(layout.grid().bounds())) {
            sink.write(
                    tile, values(tile, IntStream.range(0, layout.bands().size()).toArray()));
        }
    }

    public static Path write(Path file, RasterLayout layout) {
        try (RasterSink sink = Rasters.target(file).create(layout)) {
            fill(sink, layout);
            sink.finish();
        }
        return file;
    }

    /** Stores a whole number as a sample of any type. */
    public static void put(ByteBuffer bytes, SampleType type, long value) {
        switch (type) {
            case UINT8, INT8 -> bytes.put((byte) value);
            case UINT16, INT16 -> bytes.putShort((short) value);
            case UINT32, INT32 -> bytes.putInt((int) value);
            case UINT64, INT64 -> bytes.putLong(value);
            case FLOAT32 -> bytes.putFloat((float) value);
            case FLOAT64 -> bytes.putDouble((double) value);
        }
    }
}
