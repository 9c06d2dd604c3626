package org.geomlr.formats.jp2;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.bytes.ByteSource;
import org.geomlr.formats.raster.DecodedBlocks;
import org.geomlr.formats.raster.Pixels;
import org.geomlr.formats.raster.Resources;
import org.geomlr.formats.raster.SampleReader;

/** The samples of a codestream. A tile is decoded when it is first needed, and kept. */
final class TilePixels implements Pixels, DecodedBlocks.Decoder {
    private final Codestream stream;
    private final DecodedBlocks decoded;
    private final SampleReader.Layout layout;
    private final Map<Integer, TileDecoder> begun = new ConcurrentHashMap<>();
    private final AtomicInteger decodings = new AtomicInteger();

    TilePixels(String name, Codestream stream, Resources resources) {
        this.stream = stream;
        layout =
                new SampleReader.Layout(stream.type(), ByteOrder.LITTLE_ENDIAN, stream.components(), stream.rowBytes());
        decoded = resources.add(DecodedBlocks.keeping(name, this, size(0), stream.tiles()));
    }

    @Override
    public float[][] read(Window window, int[] bands) throws IOException {
        SampleReader reader = new SampleReader(layout, window);
        float[][] values = new float[bands.length][window.size()];
        for (int index : stream.tiles().covering(window, 0)) {
            reader.read(tile(index), 0, stream.tiles().area(index), bands, values);
        }
        return values;
    }

    private ByteSource tile(int index) throws IOException {
        TileDecoder shared = begun.compute(
                index,
                (unused, other) -> other != null || decoded.isAtHand(index) ? other : new TileDecoder(stream, index));
        if (shared != null) {
            shared.work();
        }
        return decoded.block(index);
    }

    @Override
    public long size(int index) {
        return (long) stream.rowBytes() * stream.tiles().area(index).height();
    }

    @Override
    public InputStream decode(int index) throws IOException {
        decodings.incrementAndGet();
        TileDecoder decoder = begun.computeIfAbsent(index, unused -> new TileDecoder(stream, index));
        try {
            return new ByteArrayInputStream(decoder.finish()) {
                @Override
                public void close() {
                    begun.remove(index);
                }
            };
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            begun.remove(index);
            throw e;
        }
    }

    /** How many times a tile was decoded. */
    int decodings() {
        return decodings.get();
    }
}
