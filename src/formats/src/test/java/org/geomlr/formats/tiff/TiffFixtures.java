package org.geomlr.formats.tiff;

import io.airlift.compress.zstd.ZstdOutputStream;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.geomlr.formats.RasterFixtures;

/** TIFFs for tests: encoded by the JDK, which shares no code with geomlr, or put together field by field. */
public final class TiffFixtures {
    private TiffFixtures() {}

    /** Three bands of {@link RasterFixtures#value}. */
    public static BufferedImage rgb(int width, int height, int dataType) {
        var colors = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_sRGB), false, false, Transparency.OPAQUE, dataType);
        var image = new BufferedImage(colors, colors.createCompatibleWritableRaster(width, height), false, null);
        for (int i = 0; i < width * height * 3; i++) {
            int x = i / 3 % width;
            int y = i / 3 / width;
            image.getRaster().setSample(x, y, i % 3, RasterFixtures.value(x, y, i % 3));
        }
        return image;
    }

    /** @param codec as the JDK names it, or "none" */
    public static byte[] encode(BufferedImage image, String codec, boolean tiled) throws IOException {
        ImageWriter writer = jdkWriter();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        if (!codec.equals("none")) {
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionType(codec);
        }
        if (tiled) {
            settings.setTilingMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setTiling(32, 16, 0, 0);
        }
        var bytes = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), settings);
        }
        return bytes.toByteArray();
    }

    static ImageWriter jdkWriter() {
        Iterator<ImageWriter> writers = ImageIO.getImageWritersByFormatName("tiff");
        ImageWriter writer = writers.next();
        while (!writer.getClass().getModule().isNamed()) {
            writer = writers.next();
        }
        return writer;
    }

    /** The fields of an uncompressed 8-bit image. */
    static Fields image(long width, long height, int bands) {
        return new Fields()
                .longs(Tag.WIDTH, width)
                .longs(Tag.HEIGHT, height)
                .shorts(Tag.SAMPLES_PER_PIXEL, bands)
                .shorts(Tag.BITS_PER_SAMPLE, 8);
    }

    /** A little-endian file of one strip, which comes before the directory. */
    static byte[] file(Fields fields, byte... strip) {
        int start = 8 + strip.length + strip.length % 2;
        byte[] directory = fields.longs(Tag.STRIP_OFFSETS, strip.length == 0 ? 0 : 8)
                .longs(Tag.STRIP_BYTE_COUNTS, strip.length)
                .encode(start, false, false);
        return ByteBuffer.allocate(start + directory.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(new byte[] {'I', 'I', 42, 0})
                .putInt(start)
                .put(strip)
                .put(start, directory)
                .array();
    }

    static byte[] zstd(byte[] bytes) throws IOException {
        var compressed = new ByteArrayOutputStream();
        try (OutputStream out = new ZstdOutputStream(compressed)) {
            out.write(bytes);
        }
        return compressed.toByteArray();
    }

    /** One small file for each codec. */
    public static List<byte[]> specimens() throws IOException {
        List<byte[]> files = new ArrayList<>();
        for (String codec : List.of("none", "LZW", "Deflate", "PackBits", "JPEG")) {
            files.add(encode(rgb(40, 18, DataBuffer.TYPE_BYTE), codec, files.size() % 2 == 0));
        }
        Fields fields = image(8, 4, 2)
                .shorts(Tag.COMPRESSION, 50000)
                .shorts(Tag.PREDICTOR, 2)
                .shorts(Tag.EXTRA_SAMPLES, 2);
        files.add(file(fields, zstd("row after row of pixels ".repeat(3).getBytes(StandardCharsets.US_ASCII))));
        return files;
    }
}
