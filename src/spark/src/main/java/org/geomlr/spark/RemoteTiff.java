package org.geomlr.spark;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.tiff.GeoTiff;
import org.geomlr.geo.raster.RasterLayout;
import org.geomlr.geo.raster.RasterSink;

/** A GeoTIFF that is written on the local disk and then uploaded, as its header is known only at the end. */
final class RemoteTiff implements Closeable {
    /** The ending of the side file that holds a map's class names. */
    static final String AUX = ".aux.xml";

    private static final String NAME = "raster.tif";

    private final Path scratch;
    private final RasterSink sink;

    RemoteTiff(RasterLayout layout) throws IOException {
        scratch = Files.createTempDirectory("geomlr-");
        try {
            sink = GeoTiff.create(scratch.resolve(NAME), layout);
        } catch (RuntimeException e) {
            deleteScratch();
            throw e;
        }
    }

    /** Takes the next tile, row by row. */
    void write(Window tile, float[][] bands) {
        sink.write(tile, bands);
    }

    void finish(HadoopFile target) throws IOException {
        sink.finish();
        target.upload(scratch.resolve(NAME));
    }

    /** Uploads the finished raster's side file, if it has one. */
    void uploadAux(HadoopFile target) throws IOException {
        if (Files.exists(scratch.resolve(NAME + AUX))) {
            target.upload(scratch.resolve(NAME + AUX));
        }
    }

    @Override
    public void close() throws IOException {
        sink.close();
        deleteScratch();
    }

    private void deleteScratch() throws IOException {
        for (Path file : List.of(scratch.resolve(NAME), scratch.resolve(NAME + AUX), scratch)) {
            Files.deleteIfExists(file);
        }
    }
}
