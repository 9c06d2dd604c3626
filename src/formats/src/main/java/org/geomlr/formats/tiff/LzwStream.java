package org.geomlr.formats.tiff;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.geomlr.formats.raster.Samples;

/**
 * Decodes TIFF's LZW, from one clear code to the next at a time. The output serves as the dictionary: entry n is what the
 * nth code gave and one byte more, so decoding a code is one copy.
 */
final class LzwStream extends PieceStream {
    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int FIRST_ENTRY = 258;

    /** Some writers clear late; libtiff lets them go on for this many codes. */
    private static final int MAX_CODES = 4096 + 1024 - FIRST_ENTRY;

    private final int[] starts = new int[MAX_CODES + 1];
    private final byte[] buffer;
    private int next;
    private int buffered;
    private long bits;
    private int bitCount;
    private boolean ended;

    LzwStream(InputStream compressed, long length) {
        super(compressed);
        buffer = new byte[(int) Math.max(1, Math.min(length, 1 << 16))];
        piece = new byte[1 << 13];
    }

    @Override
    int nextPiece() throws IOException {
        if (ended) {
            return -1;
        }
        int size = 0;
        int width = 9;
        for (int n = 0; n <= MAX_CODES; n++) {
            if (FIRST_ENTRY + n == 1 << width && width < 12) {
                width++;
            }
            int code = code(width);
            starts[n] = size;
            if (code < CLEAR) {
                reserve(size + 1);
                piece[size++] = (byte) code;
            } else if (code <= END) {
                ended = code == END;
                return size;
            } else if (code - FIRST_ENTRY < n) {
                size = copy(code - FIRST_ENTRY, size);
            } else {
                break;
            }
        }
        throw new IOException("its LZW data are not valid");
    }

    private int copy(int entry, int to) {
        int from = starts[entry];
        int length = starts[entry + 1] - from;
        reserve(to + length + Long.BYTES);
        if (length <= Long.BYTES) {
            Samples.LONG.set(piece, to, (long) Samples.LONG.get(piece, from));
        } else {
            System.arraycopy(piece, from, piece, to, length);
        }
        // Apart, because for the newest entry this byte has only just been written.
        piece[to + length] = piece[from + length];
        return to + length + 1;
    }

    private void reserve(int size) {
        if (size > piece.length) {
            piece = Arrays.copyOf(piece, 2 * size);
        }
    }

    private int code(int width) throws IOException {
        if (bitCount < width && !refill(width)) {
            return END;
        }
        bitCount -= width;
        return (int) (bits >>> bitCount) & ((1 << width) - 1);
    }

    private boolean refill(int width) throws IOException {
        if (next + Integer.BYTES <= buffered) {
            bits = (bits << 32) | Integer.toUnsignedLong(Integer.reverseBytes((int) Samples.INT.get(buffer, next)));
            next += Integer.BYTES;
            bitCount += 32;
        }
        for (; bitCount < width; bitCount += 8) {
            if (next == buffered) {
                next = 0;
                buffered = input.readNBytes(buffer, 0, buffer.length);
                if (buffered == 0) {
                    return false;
                }
            }
            bits = (bits << 8) | Byte.toUnsignedInt(buffer[next++]);
        }
        return true;
    }
}
