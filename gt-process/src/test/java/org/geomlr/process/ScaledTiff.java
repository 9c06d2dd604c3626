package org.geomlr.process;

import java.awt.image.Raster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.geometry.jts.ReferencedEnvelope;

/** Writes four bands of the simulated image as a GeoTIFF with a scale, an offset and a corner of no-data. */
final class ScaledTiff {
    static final int MISSING = 3 * 3;

    private static final int BANDS = 4;
    private static final short ASCII = 2;
    private static final short SHORT = 3;
    private static final short LONG = 4;
    private static final short DOUBLE = 12;
    private static final int ENTRIES = 14;

    private final ByteBuffer file = ByteBuffer.allocate(1 << 20);
    private final ByteBuffer directory = file.slice(8, 2 + 12 * ENTRIES + 4);

    static Path write(Path path) throws IOException {
        ByteBuffer file = new ScaledTiff().encode(Fixtures.read(Fixtures.IMAGE));
        byte[] bytes = new byte[file.position()];
        file.get(0, bytes);
        return Files.write(path, bytes);
    }

    private ByteBuffer encode(GridCoverage2D image) {
        Raster raster = image.getRenderedImage().getData();
        ReferencedEnvelope box = image.getEnvelope2D();
        file.put(new byte[] {'M', 'M', 0, 42}).putInt(8).position(8 + directory.capacity());
        int start = file.position();
        for (int y = 0; y < raster.getHeight(); y++) {
            for (int x = 0; x < raster.getWidth(); x++) {
                for (int b = 0; b < BANDS; b++) {
                    file.putShort((short) (x < 3 && y < 3 ? 7 : 8 + raster.getSample(x, y, b)));
                }
            }
        }
        int length = file.position() - start;
        directory.putShort((short) ENTRIES);
        number(256, raster.getWidth());
        number(257, raster.getHeight());
        shorts(258, 16, 16, 16, 16);
        number(259, 1);
        number(262, 1);
        number(273, start);
        number(277, BANDS);
        number(278, raster.getHeight());
        number(279, length);
        doubles(33550, box.getWidth() / raster.getWidth(), box.getHeight() / raster.getHeight(), 0);
        doubles(33922, 0, 0, 0, box.getMinX(), box.getMaxY(), 0);
        shorts(34735, 1, 1, 0, 3, 1024, 0, 1, 1, 1025, 0, 1, 1, 3072, 0, 1, 32632);
        text(
                42112,
                IntStream.range(0, BANDS)
                        .mapToObj(b -> """
                                <Item name="OFFSET" sample="%d" role="offset">-0.2</Item>
                                <Item name="SCALE" sample="%d" role="scale">%s</Item>
                                """.formatted(b, b, 2.75e-5 * (b + 1)))
                        .collect(Collectors.joining("", "<GDALMetadata>", "</GDALMetadata>")));
        text(42113, "7.000");
        return file;
    }

    private void number(int tag, int value) {
        if (value <= Short.MAX_VALUE) {
            entry(tag, SHORT, 1, value << 16);
        } else {
            entry(tag, LONG, 1, value);
        }
    }

    private void shorts(int tag, int... values) {
        entry(tag, SHORT, values.length, file.position());
        Arrays.stream(values).forEach(value -> file.putShort((short) value));
    }

    private void doubles(int tag, double... values) {
        entry(tag, DOUBLE, values.length, file.position());
        Arrays.stream(values).forEach(file::putDouble);
    }

    private void text(int tag, String value) {
        entry(tag, ASCII, value.length() + 1, file.position());
        file.put(value.getBytes(StandardCharsets.US_ASCII)).putShort((short) 0);
    }

    private void entry(int tag, short type, int count, int value) {
        directory.putShort((short) tag).putShort(type).putInt(count).putInt(value);
    }
}
