package org.geomlr.formats.tiff;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.raster.BlockGrid;
import org.geomlr.formats.sidecar.AuxFile;
import org.geomlr.geo.raster.RasterLayout;
import org.geomlr.geo.raster.RasterSink;
import org.geomlr.geo.raster.RasterSource;
import org.jspecify.annotations.Nullable;

/** Writes a cloud-optimised GeoTIFF. Nothing bears the file's name until the raster is finished. */
final class CogWriter implements RasterSink {
    private static final long CLASSIC_LIMIT = 0xffff_ffffL;

    private final Path file;
    private final RasterLayout layout;
    private final long classicLimit;
    private final Pyramid pyramid;
    private final CogHeader header;
    private final BlockGrid grid;
    private int written;
    private @Nullable RasterSource finished;

    CogWriter(Path file, RasterLayout layout) {
        this(file, layout, CLASSIC_LIMIT);
    }

    /** @param classicLimit the size above which the file is a BigTIFF */
    CogWriter(Path file, RasterLayout layout, long classicLimit) {
        this.file = file;
        this.layout = layout;
        this.classicLimit = classicLimit;
        try {
            pyramid = new Pyramid(layout, file.toAbsolutePath().resolveSibling("."));
        } catch (IOException e) {
            throw failure(e);
        }
        grid = pyramid.levels().get(0).grid();
        try {
            // Now, so that a system which cannot be written is found before the work is done.
            header = new CogHeader(layout, pyramid.levels());
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    @Override
    public void write(Window window, float[][] bands) {
        if (bands.length != grid.planes()
                || written == grid.count()
                || !window.equals(grid.area(written).intersect(layout.grid().bounds()))) {
            throw new IllegalArgumentException(
                    window + " with " + bands.length + " bands is not the next tile of " + file + ".");
        }
        try {
            for (float[] band : bands) {
                pyramid.add(written++, window, band);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public RasterSource finish() {
        if (written < grid.count() || finished != null) {
            throw new IllegalStateException(file + " lacks tiles, or is finished already.");
        }
        try {
            pyramid.reduce();
            writeTiff();
            pyramid.close();
            writeSideFile();
        } catch (IOException e) {
            throw failure(e);
        }
        finished = GeoTiff.open(Location.of(file));
        return finished;
    }

    private void writeTiff() throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 18)) {
            out.write(header.encode(classicLimit));
            for (int depth = pyramid.levels().size() - 1; depth >= 0; depth--) {
                pyramid.copy(pyramid.levels().get(depth), out);
            }
        }
    }

    private void writeSideFile() throws IOException {
        Path aux = file.resolveSibling(file.getFileName() + AuxFile.ENDING);
        if (grid.planes() == 1 && layout.legend().size() > 0) {
            Files.writeString(aux, AuxFile.describe(layout.legend()));
        } else {
            Files.deleteIfExists(aux); // It would describe an earlier file.
        }
    }

    private UncheckedIOException failure(IOException cause) {
        return new UncheckedIOException(
                file + " cannot be written: " + cause.getMessage()
                        + ". Check that its folder exists, is writable and has free space.",
                cause);
    }

    @Override
    public void close() {
        if (finished != null) {
            finished.close();
        }
        try {
            pyramid.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }
}
