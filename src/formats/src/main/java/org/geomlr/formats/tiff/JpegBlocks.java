package org.geomlr.formats.tiff;

import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.geomlr.formats.bytes.Faults;

/** Decodes the JPEG blocks of a TIFF with the JDK's reader. */
final class JpegBlocks {
    /** A JPEG is decoded whole and in memory. */
    private static final int MAX_BYTES = 1 << 26;

    private JpegBlocks() {}

    static byte[] decode(Directory directory, Encoding encoding, int rows, long position, long length)
            throws IOException {
        if (length > MAX_BYTES || rows * encoding.rowBytes() > MAX_BYTES) {
            throw Faults.unsupported(directory.name(), "has JPEG blocks of more than " + (MAX_BYTES >> 20) + " MB");
        }
        byte[] jpeg = join(directory.raw(Tag.JPEG_TABLES), directory.source().read(position, (int) length));
        Raster raster = read(jpeg, encoding, rows);
        byte[] block = new byte[(int) (rows * encoding.rowBytes())];
        int[] row = new int[(int) encoding.rowBytes()];
        boolean yCbCr = Encoding.isYCbCr(directory) && encoding.perPixel() == 3;
        for (int y = 0; y < rows; y++) {
            raster.getPixels(0, y, encoding.width(), 1, row);
            if (yCbCr) {
                toRgb(row);
            }
            for (int i = 0; i < row.length; i++) {
                block[y * row.length + i] = (byte) Math.max(0, Math.min(255, row[i]));
            }
        }
        return block;
    }

    /** The shared tables without their end marker, then the block without its start marker. */
    private static byte[] join(byte[] tables, byte[] block) {
        if (tables.length < 4 || block.length < 2) {
            return block;
        }
        return ByteBuffer.allocate(tables.length + block.length - 4)
                .put(tables, 0, tables.length - 2)
                .put(block, 2, block.length - 2)
                .array();
    }

    private static Raster read(byte[] jpeg, Encoding encoding, int rows) throws IOException {
        ImageReader reader = rasterReader();
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        try (ImageInputStream stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(jpeg))) {
            reader.setInput(stream, true, true);
            int height = reader.getHeight(0);
            if (reader.getWidth(0) == encoding.width() && height >= rows && height * encoding.rowBytes() <= MAX_BYTES) {
                Raster raster = reader.readRaster(0, null);
                // The reader only warns of missing data, and makes up the pixels.
                if (raster.getNumBands() == encoding.perPixel() && warnings.isEmpty()) {
                    return raster;
                }
            }
            throw new IOException("a JPEG block is incomplete or of the wrong size");
        } catch (RuntimeException e) {
            throw new IOException("its JPEG data are not valid", e);
        } finally {
            reader.dispose();
        }
    }

    private static ImageReader rasterReader() throws IOException {
        for (Iterator<ImageReader> readers = ImageIO.getImageReadersByFormatName("jpeg"); readers.hasNext(); ) {
            ImageReader reader = readers.next();
            if (reader.canReadRaster()) {
                return reader;
            }
        }
        throw new IOException("this Java has no JPEG reader");
    }

    private static void toRgb(int[] row) {
        for (int i = 0; i < row.length; i += 3) {
            int luma = row[i];
            int blue = row[i + 1] - 128;
            int red = row[i + 2] - 128;
            row[i] = luma + (int) Math.round(1.402 * red);
            row[i + 1] = luma + (int) Math.round(-0.34414 * blue - 0.71414 * red);
            row[i + 2] = luma + (int) Math.round(1.772 * blue);
        }
    }
}
