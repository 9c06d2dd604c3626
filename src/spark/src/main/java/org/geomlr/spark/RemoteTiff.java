package org.geomlr.spark;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.bytes.ScratchFolder;
import org.geomlr.formats.tiff.GeoTiff;
import org.geomlr.geo.raster.RasterLayout;
import org.geomlr.geo.raster.RasterSink;

/** A GeoTIFF that is written on the local disk and then uploaded, as its header is known only at the end. */
final class RemoteTiff implements Closeable {
    /** The ending of the side file that holds a map's class names. */
    static final String AUX = ".aux.xml";

    private static final String NAME = "raster.tif";

    private final ScratchFolder scratch;
    private final RasterSink sink;

    RemoteTiff(RasterLayout layout) throws IOException {
        scratch = ScratchFolder.create();
        try {
            sink = GeoTiff.create(scratch.folder().resolve(NAME), layout);
        } catch (RuntimeException e) {
            scratch.close();
            throw e;
        }
    }

    /** Takes the next tile, row by row. */
    void write(Window tile, float[][] bands) {
        sink.write(tile, bands);
    }

    void finish(HadoopFile target) throws IOException {
        sink.finish();
        target.upload(scratch.folder().resolve(NAME));
    }

    /** Uploads the finished raster's side file, if it has one. */
    void uploadAux(HadoopFile target) throws IOException {
        if (Files.exists(scratch.folder().resolve(NAME + AUX))) {
            target.upload(scratch.folder().resolve(NAME + AUX));
        }
    }

    @Override
    public void close() throws IOException {
        sink.close();
        scratch.close();
    }
}
