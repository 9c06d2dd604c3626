package org.geomlr.spark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.ByteSource;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.envi.Envi;
import org.geomlr.formats.tiff.GeoTiff;
import org.geomlr.geo.raster.BandStack;
import org.geomlr.geo.raster.RasterSource;

/** Opens images and models where Hadoop keeps them. */
final class Inputs {
    private static final int SIGNATURE_BYTES = 16;
    private static final int MAX_MODEL_BYTES = 128 << 20;

    private Inputs() {}

    static String modelText(HadoopFile file) {
        try (ByteSource bytes = file.open()) {
            if (bytes.size() > MAX_MODEL_BYTES) {
                throw new InputException(file.name() + " is too large to be a model. Give a file from geomlr train.");
            }
            return new String(bytes.read(0, (int) bytes.size()), StandardCharsets.UTF_8).replace("\uFEFF", "");
        } catch (IOException e) {
            throw Faults.unreadable(file.name(), e);
        }
    }

    /** The bands of GeoTIFF or ENVI files on one grid. */
    static RasterSource image(List<HadoopFile> files) {
        List<RasterSource> opened = new ArrayList<>();
        try {
            files.forEach(file -> opened.add(raster(file)));
            return BandStack.of(opened);
        } catch (RuntimeException e) {
            opened.forEach(RasterSource::close);
            throw e;
        }
    }

    private static RasterSource raster(HadoopFile file) {
        try {
            if (GeoTiff.startsWith(head(file, SIGNATURE_BYTES))) {
                return GeoTiff.open(file);
            }
            if (Envi.isHeader(file)) {
                return Envi.open(file, Envi.dataOf(file));
            }
            return Envi.open(
                    Envi.headerOf(file)
                            .orElseThrow(
                                    () -> new InputException(
                                            file.name()
                                                    + " is neither a GeoTIFF nor an ENVI file. Leave it out, or convert it with gdal_translate.")),
                    file);
        } catch (IOException e) {
            throw Faults.unreadable(file.name(), e);
        }
    }

    /** The first bytes of a file, or all if it is shorter. */
    static byte[] head(HadoopFile file, int length) throws IOException {
        try (ByteSource bytes = file.open()) {
            return bytes.read(0, (int) Math.min(length, bytes.size()));
        }
    }
}
