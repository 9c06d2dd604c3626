package org.geomlr.geo.legend;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.geomlr.engine.Internal;

/**
 * Keeps the names of a map's classes in the unused entries of its palette, which is the one part of a GeoTIFF that
 * GeoServer both writes and reads. After a marker entry come the classes, as a zlib stream of three bytes an entry. The
 * stream's checksum makes sure that a palette that was changed gives no names rather than wrong ones.
 */
@Internal
public final class PaletteNames {
    private static final int MARKER = 0x6d6c72;
    private static final int RGB = 0xffffff;
    private static final int LONGEST_NAME = 1000;

    private PaletteNames() {}

    /**
     * Writes the names into the longest run of entries that no class uses, if they fit. Alpha is left as it is.
     *
     * @param noData an entry to leave alone, or -1
     */
    public static void write(Legend legend, int noData, int[] palette) {
        if (legend.classes().stream().noneMatch(MapClass::isNamed)
                || legend.classes().stream()
                        .anyMatch(c -> c.code() >= palette.length || c.name().length() > LONGEST_NAME)) {
            return;
        }
        byte[] bytes = pack(legend);
        int entries = (bytes.length + 2) / 3;
        byte[] padded = Arrays.copyOf(bytes, 3 * entries);
        int[] used = IntStream.concat(
                        legend.classes().stream().mapToInt(MapClass::code), IntStream.of(-1, noData, palette.length))
                .sorted()
                .toArray();
        int run = IntStream.range(1, used.length)
                .reduce((a, b) -> used[b] - used[b - 1] > used[a] - used[a - 1] ? b : a)
                .orElseThrow();
        int start = used[run] - entries - 1;
        if (start > used[run - 1]) {
            palette[start] = (palette[start] & ~RGB) | MARKER;
            for (int i = 0; i < entries; i++) {
                int rgb = (padded[3 * i] & 0xff) << 16 | (padded[3 * i + 1] & 0xff) << 8 | (padded[3 * i + 2] & 0xff);
                palette[start + 1 + i] = (palette[start + 1 + i] & ~RGB) | rgb;
            }
        }
    }

    /** The classes that {@link #write} left in a palette, in the palette's colours. */
    public static Optional<Legend> read(int[] palette) {
        // The colour of any class may be that of the marker.
        int[] markers = IntStream.range(0, palette.length)
                .filter(i -> (palette[i] & RGB) == MARKER)
                .limit(Legend.MAX_CLASSES + 1)
                .toArray();
        return Arrays.stream(markers)
                .mapToObj(marker -> unpack(palette, marker + 1))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static byte[] pack(Legend legend) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new DeflaterOutputStream(bytes))) {
            out.writeByte(legend.size() - 1);
            for (MapClass mapClass : legend.classes()) {
                out.writeShort(mapClass.code());
                out.writeUTF(mapClass.name());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static Optional<Legend> unpack(int[] palette, int start) {
        byte[] bytes = new byte[3 * (palette.length - start)];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (palette[start + i / 3] >> (16 - 8 * (i % 3)));
        }
        try (DataInputStream in = new DataInputStream(new InflaterInputStream(new ByteArrayInputStream(bytes)))) {
            List<MapClass> classes = new ArrayList<>();
            for (int left = in.readUnsignedByte(); left >= 0; left--) {
                int code = in.readUnsignedShort();
                if (code >= palette.length) {
                    return Optional.empty();
                }
                classes.add(new MapClass(code, in.readUTF(), palette[code] & RGB));
            }
            // Reading to the end is what verifies the checksum.
            return in.read() < 0 ? Optional.of(new Legend(classes)) : Optional.empty();
        } catch (IOException notOurs) {
            return Optional.empty();
        }
    }
}
