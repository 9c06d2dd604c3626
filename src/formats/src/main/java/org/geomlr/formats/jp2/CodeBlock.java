package org.geomlr.formats.jp2;

import java.io.IOException;
import java.util.Arrays;
import org.geomlr.engine.image.Window;

/** A rectangle of a subband that is coded on its own, and the bytes that the packets have given it so far. */
final class CodeBlock {
    private static final byte[] NONE = new byte[0];

    private final Subband band;
    private final int x;
    private final int y;
    private final int width;
    private final int height;
    private final int planes;
    private int lengthBits = 3;
    private int passes;
    private int announced;
    private byte[] data = NONE;
    private int offset;
    private int length;

    /** @param planes the bit planes from the highest that is not empty */
    CodeBlock(Subband band, Window area, int planes) {
        this.band = band;
        this.x = area.x();
        this.y = area.y();
        this.width = area.width();
        this.height = area.height();
        this.planes = planes;
    }

    /** Reads how many passes and bytes a packet adds (B.10.6 and B.10.7). */
    void readHeader(PacketBits bits) throws IOException {
        int added = bits.passCount();
        while (bits.next() == 1) {
            lengthBits++;
        }
        int count = lengthBits + 31 - Integer.numberOfLeadingZeros(added);
        passes += added;
        if (count > 30 || planes > BitPlaneDecoder.MAX_PLANES || passes > 3 * planes - 2) {
            throw new IOException("a code-block claims more data than it can have");
        }
        announced = bits.next(count);
    }

    /** Takes the bytes that the last header announced. Those of the first layer are not copied. */
    void readBody(PacketBits bits) throws IOException {
        int start = bits.skip(announced);
        if (length == 0) {
            data = bits.data();
            offset = start;
        } else {
            data = Arrays.copyOfRange(data, offset, offset + length + announced);
            offset = 0;
            System.arraycopy(bits.data(), start, data, length, announced);
        }
        length += announced;
    }

    void feed(MqDecoder decoder) {
        decoder.start(data, offset, length);
    }

    Subband band() {
        return band;
    }

    int x() {
        return x;
    }

    int y() {
        return y;
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    int planes() {
        return planes;
    }

    int passes() {
        return passes;
    }
}
