package org.geomlr.formats.jp2;

import java.io.IOException;

/** The packets of a tile: headers, which are read by the bit, and bodies between them (B.10). */
final class PacketBits {
    private static final int START_OF_PACKET = 0x91;
    private static final int END_OF_HEADER = 0x92;

    private final byte[] data;
    private int position;
    private int current;
    private int left;

    PacketBits(byte[] data) {
        this.data = data;
    }

    byte[] data() {
        return data;
    }

    boolean atEnd() {
        return position == data.length;
    }

    void startHeader() throws IOException {
        skipMarker(START_OF_PACKET, 6);
        current = 0;
        left = 0;
    }

    void endHeader() throws IOException {
        if (current == 0xff) {
            skip(1);
        }
        skipMarker(END_OF_HEADER, 2);
    }

    private void skipMarker(int code, int length) throws IOException {
        if (position + 1 < data.length && data[position] == -1 && data[position + 1] == (byte) code) {
            skip(length);
        }
    }

    /** Passes over some bytes, and returns where they start. */
    int skip(int count) throws IOException {
        if (count > data.length - position) {
            throw new IOException("a packet runs past the end of its tile");
        }
        position += count;
        return position - count;
    }

    int next() throws IOException {
        if (left == 0) {
            left = current == 0xff ? 7 : 8;
            current = data[skip(1)] & 0xff;
        }
        return (current >> --left) & 1;
    }

    int next(int count) throws IOException {
        int value = 0;
        for (int i = 0; i < count; i++) {
            value = 2 * value + next();
        }
        return value;
    }

    /** Table B.4. */
    int passCount() throws IOException {
        if (next() == 0) {
            return 1;
        }
        if (next() == 0) {
            return 2;
        }
        int few = next(2);
        if (few < 3) {
            return 3 + few;
        }
        int more = next(5);
        return more < 31 ? 6 + more : 37 + next(7);
    }
}
