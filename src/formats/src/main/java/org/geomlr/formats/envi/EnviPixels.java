package org.geomlr.formats.envi;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.bytes.ByteSource;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.bytes.InflateStream;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.raster.DecodedStream;
import org.geomlr.formats.raster.Pixels;
import org.geomlr.formats.raster.Resources;
import org.geomlr.formats.raster.SampleReader;
import org.geomlr.formats.raster.Samples;
import org.geomlr.geo.raster.SampleType;

/**
 * The samples of an ENVI data file.
 *
 * @param planeStride the bytes from a sample to the same pixel's in the next band, where bands are apart
 */
record EnviPixels(
        ByteSource source, long start, Window bounds, int planes, long planeStride, SampleReader.Layout layout)
        implements Pixels {
    private static final Map<Long, SampleType> TYPES = Map.of(
            1L,
            SampleType.UINT8,
            2L,
            SampleType.INT16,
            3L,
            SampleType.INT32,
            4L,
            SampleType.FLOAT32,
            5L,
            SampleType.FLOAT64,
            12L,
            SampleType.UINT16,
            13L,
            SampleType.UINT32,
            14L,
            SampleType.INT64,
            15L,
            SampleType.UINT64);

    static EnviPixels open(EnviHeader header, Location data, Window bounds, int bands, Resources resources)
            throws IOException {
        SampleType type = TYPES.get(header.whole("data type"));
        if (type == null) {
            throw header.fault("data type", "is not one of the real types 1 to 5 and 12 to 15");
        }
        for (String key : List.of("major frame offsets", "minor frame offsets")) {
            if (header.list(key).stream().anyMatch(offset -> !offset.equals("0"))) {
                throw Faults.unsupported(data.name(), "has " + key);
            }
        }
        ByteOrder order = order(header);
        long start = header.whole("header offset", 0);
        long row = (long) bounds.width() * Samples.size(type);
        ByteSource source = source(header, data, start + row * bounds.height() * bands, resources);
        String interleave = bands == 1 || !header.has("interleave")
                ? "bsq"
                : header.text("interleave").toLowerCase(Locale.ROOT);
        return switch (interleave) {
            case "bsq" ->
                new EnviPixels(
                        source,
                        start,
                        bounds,
                        bands,
                        row * bounds.height(),
                        new SampleReader.Layout(type, order, 1, row));
            case "bil" ->
                new EnviPixels(source, start, bounds, bands, row, new SampleReader.Layout(type, order, 1, row * bands));
            case "bip" ->
                new EnviPixels(source, start, bounds, 1, 0, new SampleReader.Layout(type, order, bands, row * bands));
            default -> throw header.fault("interleave", "is none of bsq, bil and bip");
        };
    }

    private static ByteOrder order(EnviHeader header) {
        long code = header.whole("byte order", 0);
        if (code > 1) {
            throw header.fault("byte order", "is neither 0 nor 1");
        }
        return code == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }

    private static ByteSource source(EnviHeader header, Location data, long size, Resources resources)
            throws IOException {
        ByteSource file = resources.add(data.open());
        boolean gzipped = header.whole("file compression", 0) != 0;
        long least = gzipped ? size / InflateStream.MAX_RATIO : size;
        if (file.size() < least) {
            throw new InputException(data.name() + " is truncated, or " + header.name() + " is wrong: the file has "
                    + file.size() + " bytes, and the header describes " + size + ". Copy or download both again.");
        }
        return gzipped
                ? resources.add(new DecodedStream(
                        data.name(), size, () -> new GZIPInputStream(file.stream(0, file.size()), 1 << 16)))
                : file;
    }

    @Override
    public float[][] read(Window window, int[] bands) throws IOException {
        SampleReader reader = new SampleReader(layout, window);
        return Pixels.byPlane(
                window,
                bands,
                planes,
                (plane, samples, into) -> reader.read(source, start + plane * planeStride, bounds, samples, into));
    }
}
