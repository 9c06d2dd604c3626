package org.geomlr.geo.raster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.legend.Legend;

/**
 * A raster of any size that is needed only for a while. Its tiles lie, compressed, in a temporary file that has no name
 * where the system allows, so that not even a crash leaves it behind.
 */
public final class TileStore implements RasterSink, RasterSource {
    private record Stored(Window window, long[] offsets) {}

    private final RasterLayout layout;
    private final FileChannel file;
    private final List<Stored> tiles = new ArrayList<>();
    private long end;

    /** Creates the temporary file, which {@link #close} removes. */
    public TileStore(RasterLayout layout) {
        this.layout = layout;
        try {
            file = FileChannel.open(
                    Files.createTempFile("geomlr", ".tiles"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void write(Window window, float[][] bands) {
        long[] offsets = new long[bands.length + 1];
        offsets[0] = end;
        try {
            for (int b = 0; b < bands.length; b++) {
                ByteBuffer packed = pack(bands[b]);
                while (packed.hasRemaining()) {
                    end += file.write(packed, end);
                }
                offsets[b + 1] = end;
            }
        } catch (IOException e) {
            throw failure(e);
        }
        tiles.add(new Stored(window, offsets));
    }

    @Override
    public RasterSource finish() {
        return this;
    }

    @Override
    public float[][] read(Window window, int[] bands) {
        float[][] values = new float[bands.length][window.size()];
        int across = (grid().width() - 1) / Tiling.SIDE + 1;
        for (int row = window.y() / Tiling.SIDE; row * Tiling.SIDE < window.bottom(); row++) {
            for (int column = window.x() / Tiling.SIDE; column * Tiling.SIDE < window.right(); column++) {
                Stored tile = tiles.get(row * across + column);
                for (int b = 0; b < bands.length; b++) {
                    tile.window().copy(load(tile, bands[b]), window, values[b]);
                }
            }
        }
        return values;
    }

    private static ByteBuffer pack(float[] values) {
        ByteBuffer raw = ByteBuffer.allocate(Float.BYTES * values.length);
        raw.asFloatBuffer().put(values);
        ByteBuffer packed = ByteBuffer.allocate(raw.capacity() + raw.capacity() / 8 + 64);
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        deflater.setInput(raw);
        deflater.finish();
        while (!deflater.finished()) {
            deflater.deflate(packed);
        }
        deflater.end();
        return packed.flip();
    }

    private float[] load(Stored tile, int band) {
        ByteBuffer packed = ByteBuffer.allocate((int) (tile.offsets()[band + 1] - tile.offsets()[band]));
        ByteBuffer raw = ByteBuffer.allocate(Float.BYTES * tile.window().size());
        Inflater inflater = new Inflater();
        try {
            while (packed.hasRemaining()) {
                if (file.read(packed, tile.offsets()[band] + packed.position()) < 0) {
                    throw new IOException("it was cut short");
                }
            }
            inflater.setInput(packed.flip());
            inflater.inflate(raw);
        } catch (IOException e) {
            throw failure(e);
        } catch (DataFormatException e) {
            throw failure(new IOException(e));
        } finally {
            inflater.end();
        }
        float[] values = new float[tile.window().size()];
        raw.flip().asFloatBuffer().get(values);
        return values;
    }

    private static UncheckedIOException failure(IOException cause) {
        return new UncheckedIOException(
                "A temporary file in " + System.getProperty("java.io.tmpdir") + " failed (" + cause.getMessage()
                        + "). Make room there, or set java.io.tmpdir.",
                cause);
    }

    @Override
    public String name() {
        return "the map";
    }

    @Override
    public Grid grid() {
        return layout.grid();
    }

    @Override
    public List<Band> bands() {
        return layout.bands();
    }

    @Override
    public Legend legend() {
        return layout.legend();
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }
}
