package org.geomlr.formats.raster;

import java.io.IOException;
import java.nio.ByteOrder;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.bytes.ByteSource;
import org.geomlr.geo.raster.SampleType;

/** Fills arrays over one window from rectangles of stored samples, reading only what it needs. For one thread. */
public final class SampleReader {
    /** The most bytes read at once, so that they are still in the processor's cache when they are converted. */
    private static final int BUFFER = 1 << 18;

    /** The bytes of the pixels that are dealt out to all their bands at once, which fit the innermost cache. */
    private static final int RUN = 1 << 14;

    /** Reading across a gap of this many bytes costs about as much as one more call to the system. */
    private static final int GAP = 1 << 13;

    private final Layout layout;
    private final Window window;
    private byte[] buffer = new byte[0];

    /**
     * How samples lie in a rectangle.
     *
     * @param perPixel how many samples, of as many bands, follow each other for one pixel
     * @param rowStride the bytes from the start of one row to that of the next
     */
    public record Layout(SampleType type, ByteOrder order, int perPixel, long rowStride) {
        int pixelBytes() {
            return perPixel * Samples.size(type);
        }
    }

    public SampleReader(Layout layout, Window window) {
        this.layout = layout;
        this.window = window;
    }

    /**
     * Reads the part of the window that a rectangle covers.
     *
     * @param start where the rectangle's first sample is in the source
     * @param samples which sample of a pixel goes to each of the arrays
     */
    public void read(ByteSource source, long start, Window rectangle, int[] samples, float[][] into)
            throws IOException {
        Window part = rectangle.intersect(window);
        int pixelBytes = layout.pixelBytes();
        int columns = Math.min(part.width(), BUFFER / pixelBytes);
        boolean acrossRows = layout.rowStride() - (long) columns * pixelBytes <= GAP;
        int rows = acrossRows ? (int) Math.max(1, BUFFER / layout.rowStride()) : 1;
        for (Window piece : part.split(columns, rows)) {
            long offset =
                    (piece.y() - rectangle.y()) * layout.rowStride() + (long) (piece.x() - rectangle.x()) * pixelBytes;
            fetch(
                    source,
                    start + offset,
                    (int) ((piece.height() - 1) * layout.rowStride()) + piece.width() * pixelBytes);
            for (int row = 0; row < piece.height(); row++) {
                deal(
                        (int) (row * layout.rowStride()),
                        piece.width(),
                        samples,
                        into,
                        window.index(piece.x(), piece.y() + row));
            }
        }
    }

    private void fetch(ByteSource source, long position, int length) throws IOException {
        if (buffer.length < length) {
            buffer = new byte[length];
        }
        source.read(position, buffer, 0, length);
        if (layout.order().equals(ByteOrder.BIG_ENDIAN)) {
            Samples.swap(buffer, length, Samples.size(layout.type()));
        }
    }

    private void deal(int at, int pixels, int[] samples, float[][] into, int index) {
        int size = Samples.size(layout.type());
        int step = layout.pixelBytes();
        int run = Math.max(64, RUN / step);
        for (int first = 0; first < pixels; first += run) {
            int end = index + Math.min(pixels, first + run);
            for (int i = 0; i < samples.length; i++) {
                Samples.toFloats(
                        layout.type(),
                        buffer,
                        at + first * step + samples[i] * size,
                        step,
                        into[i],
                        index + first,
                        end);
            }
        }
    }
}
