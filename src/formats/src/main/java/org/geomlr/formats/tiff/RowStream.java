package org.geomlr.formats.tiff;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import org.geomlr.formats.raster.Samples;
import org.geomlr.geo.raster.SampleType;

/** Turns decompressed rows into plain little-endian samples: undoes the predictor and widens packed samples. */
final class RowStream extends PieceStream {
    private final Encoding encoding;
    private final byte[] stored;

    private RowStream(InputStream decompressed, Encoding encoding) {
        super(decompressed);
        this.encoding = encoding;
        stored = new byte[(int) encoding.storedRowBytes()];
        piece = encoding.isPacked() ? new byte[(int) encoding.rowBytes()] : stored;
    }

    static InputStream of(InputStream decompressed, Encoding encoding) {
        boolean plain = encoding.predictor() == Encoding.NO_PREDICTOR && !encoding.isPacked() && !isSwapped(encoding);
        return plain ? decompressed : new RowStream(decompressed, encoding);
    }

    /** Packed integers are a string of bits, whatever the file's byte order. */
    private static boolean isSwapped(Encoding encoding) {
        return encoding.order().equals(ByteOrder.BIG_ENDIAN)
                && encoding.bits() > 8
                && (!encoding.isPacked() || encoding.type() == SampleType.FLOAT32);
    }

    @Override
    int nextPiece() throws IOException {
        if (input.readNBytes(stored, 0, stored.length) < stored.length) {
            return -1;
        }
        int size = encoding.bits() / 8;
        if (encoding.predictor() == Encoding.FLOAT_DIFFERENCES) {
            Predictors.undoFloatDifferences(stored, size, encoding.perPixel());
        } else if (isSwapped(encoding)) {
            Samples.swap(stored, stored.length, size);
        }
        if (encoding.predictor() == Encoding.DIFFERENCES) {
            Predictors.undoDifferences(stored, size, encoding.perPixel());
        }
        if (encoding.isPacked() && encoding.type() == SampleType.FLOAT32) {
            widenHalves();
        } else if (encoding.isPacked()) {
            widenIntegers();
        }
        return piece.length;
    }

    private void widenIntegers() {
        int size = Samples.size(encoding.type());
        long bits = 0;
        int bitCount = 0;
        for (int from = 0, to = 0; to < piece.length; to += size) {
            for (; bitCount < encoding.bits(); bitCount += 8) {
                bits = (bits << 8) | Byte.toUnsignedInt(stored[from++]);
            }
            bitCount -= encoding.bits();
            long value = (bits >>> bitCount) & ((1L << encoding.bits()) - 1);

            for (int i = 0; i < size; i++) {
                piece[to + i] = (byte) (value >>> (8 * i));
            }
        }
    }

    private void widenHalves() {
        for (int i = 0; i < stored.length; i += 2) {
            int half = (short) Samples.SHORT.get(stored, i);
            int shifted = (half & 0x7fff) << 13;
            boolean finite = (half & 0x7c00) != 0x7c00;
            int magnitude =
                    finite ? Float.floatToRawIntBits(Float.intBitsToFloat(shifted) * 0x1p112f) : shifted | 0x7f800000;
            Samples.INT.set(piece, 2 * i, magnitude | (half & 0x80000000));
        }
    }
}
