package org.geomlr.formats.tiff;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.geomlr.geo.raster.RasterLayout;

/** All that comes before the tiles in a cloud-optimised GeoTIFF: the TIFF header, GDAL's note and every directory. */
final class CogHeader {
    private static final String LAYOUT = """
            LAYOUT=IFDS_BEFORE_DATA
            BLOCK_ORDER=ROW_MAJOR
            BLOCK_LEADER=SIZE_AS_UINT4
            BLOCK_TRAILER=LAST_4_BYTES_REPEATED
            KNOWN_INCOMPATIBLE_EDITION=NO
            \s""";

    private final List<Pyramid.Level> levels;
    private final List<Fields> directories = new ArrayList<>();

    CogHeader(RasterLayout layout, List<Pyramid.Level> levels) {
        this.levels = levels;
        for (Pyramid.Level level : levels) {
            directories.add(
                    directories.isEmpty()
                            ? OutputFields.image(layout, level.grid())
                            : OutputFields.overview(layout, level.grid()));
        }
    }

    /** The header, once all tiles are known: that of a BigTIFF if a classic file would exceed {@code classicLimit}. */
    byte[] encode(long classicLimit) {
        long tileBytes = levels.stream().mapToLong(Pyramid.Level::bytes).sum();
        boolean big = encode(false, 0).length + tileBytes > classicLimit;
        return encode(big, encode(big, 0).length + tileBytes);
    }

    /** @param fileSize where the full image's tiles end; each overview ends where the next larger one starts */
    private byte[] encode(boolean big, long fileSize) {
        ByteArrayOutputStream header = new ByteArrayOutputStream();
        header.writeBytes(start(big));
        long position = fileSize;
        for (int depth = 0; depth < levels.size(); depth++) {
            Pyramid.Level level = levels.get(depth);
            position -= level.bytes();
            long shift = position + Pyramid.FRAME - level.starts()[0];
            header.writeBytes(directories
                    .get(depth)
                    .offsets(
                            Tag.TILE_OFFSETS,
                            big,
                            Arrays.stream(level.starts())
                                    .map(start -> start + shift)
                                    .toArray())
                    .longs(Tag.TILE_BYTE_COUNTS, level.lengths())
                    .encode(header.size(), big, depth + 1 < levels.size()));
        }
        return header.toByteArray();
    }

    private static byte[] start(boolean big) {
        String note =
                String.format(Locale.ROOT, "GDAL_STRUCTURAL_METADATA_SIZE=%06d bytes\n%s", LAYOUT.length(), LAYOUT);
        int size = (big ? 16 : 8) + note.length() + note.length() % 2;
        ByteBuffer bytes = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
        if (big) {
            bytes.put(new byte[] {'I', 'I', 43, 0, 8, 0, 0, 0}).putLong(size);
        } else {
            bytes.put(new byte[] {'I', 'I', 42, 0}).putInt(size);
        }
        return bytes.put(note.getBytes(StandardCharsets.US_ASCII)).array();
    }
}
