package org.geomlr.geo.picture;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.geomlr.engine.image.Window;

/** Pixels as 0xAARRGGBB, row by row. */
public record Picture(int width, int height, int[] argb) {
    public static final int OPAQUE = 0xff000000;

    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final byte RGBA = 6;
    private static final byte SUBTRACT_LEFT = 1;

    /** Written here because ImageIO, with GeoTools' plug-ins, takes longer to start than a whole small job. */
    public byte[] png() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(SIGNATURE);
        chunk(
                out,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put((byte) 8)
                        .put(RGBA)
                        .array());
        chunk(out, "IDAT", compressedRows());
        chunk(out, "IEND", new byte[0]);
        return out.toByteArray();
    }

    /** Pictures of one height in a row, with clear gaps between them. */
    public static Picture sideBySide(List<Picture> pictures, int gap) {
        int width = pictures.stream().mapToInt(picture -> picture.width + gap).sum() - gap;
        Window all = new Window(0, 0, width, pictures.get(0).height);
        int[] argb = new int[all.size()];
        int left = 0;
        for (Picture picture : pictures) {
            new Window(left, 0, picture.width, picture.height).copy(picture.argb, all, argb);
            left += picture.width + gap;
        }
        return new Picture(width, all.height(), argb);
    }

    private byte[] compressedRows() {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            for (int y = 0; y < height; y++) {
                ByteBuffer buffer = ByteBuffer.allocate(1 + 4 * width).put(SUBTRACT_LEFT);
                for (int x = 0; x < width; x++) {
                    buffer.putInt(Integer.rotateLeft(argb[y * width + x], 8));
                }
                byte[] row = buffer.array();
                for (int i = row.length - 1; i > 4; i--) {
                    row[i] = (byte) (row[i] - row[i - 4]);
                }
                out.write(row);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    private static void chunk(ByteArrayOutputStream out, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12)
                .putInt(data.length)
                .put(type.getBytes(StandardCharsets.US_ASCII))
                .put(data);
        CRC32 crc = new CRC32();
        crc.update(chunk.array(), 4, data.length + 4);
        out.writeBytes(chunk.putInt((int) crc.getValue()).array());
    }
}
