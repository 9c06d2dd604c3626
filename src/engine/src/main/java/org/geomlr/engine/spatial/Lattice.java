package org.geomlr.engine.spatial;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Which pixels of a tile are neighbours. A pixel is its index in the tile. Directions come in pairs: an even one leads
 * to a later pixel, and the next is its opposite.
 */
final class Lattice {
    private static final int[] COLUMN_STEP = {1, -1, 0, 0, 1, -1, -1, 1};
    private static final int[] ROW_STEP = {0, 0, 1, -1, 1, -1, 1, -1};

    private final int width;
    private final int height;
    private final int[] offsets;
    private final byte[] links;

    Lattice(int width, int height, int neighbors, boolean[] valid) {
        this.width = width;
        this.height = height;
        offsets = new int[neighbors];
        Arrays.setAll(offsets, direction -> ROW_STEP[direction] * width + COLUMN_STEP[direction]);
        links = new byte[valid.length];
        Arrays.fill(links, (byte) ((1 << neighbors) - 1));
        for (int x = -1; x <= width; x++) {
            isolate(x, -1);
            isolate(x, height);
        }
        for (int y = 0; y < height; y++) {
            isolate(-1, y);
            isolate(width, y);
            isolateMissing(y, valid);
        }
    }

    static int opposite(int direction) {
        return direction ^ 1;
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    int size() {
        return links.length;
    }

    int directions() {
        return offsets.length;
    }

    /** One bit for each direction in which the pixel has a neighbour. */
    int links(int pixel) {
        return links[pixel] & 0xff;
    }

    int neighbor(int pixel, int direction) {
        return pixel + offsets[direction];
    }

    /** The pixels that have a neighbour with another label. */
    BitSet borders(short[] labels) {
        BitSet borders = new BitSet(labels.length);
        for (int direction = 0; direction < offsets.length; direction += 2) {
            int offset = offsets[direction];
            for (int pixel = nextChange(labels, 0, offset); pixel >= 0; pixel = nextChange(labels, pixel + 1, offset)) {
                if ((links[pixel] >> direction & 1) != 0) {
                    borders.set(pixel);
                    borders.set(pixel + offset);
                }
            }
        }
        return borders;
    }

    private static int nextChange(short[] labels, int from, int offset) {
        int end = labels.length - offset;
        int same = from >= end ? -1 : Arrays.mismatch(labels, from, end, labels, from + offset, labels.length);
        return same < 0 ? -1 : from + same;
    }

    private void isolateMissing(int y, boolean[] valid) {
        for (int x = 0, pixel = y * width; x < width; x++, pixel++) {
            if (!valid[pixel]) {
                if (links[pixel] != 0) {
                    isolate(x, y);
                }
                links[pixel] = 0;
            }
        }
    }

    /** Cuts the links that lead to a position. */
    private void isolate(int x, int y) {
        for (int direction = 0; direction < offsets.length; direction++) {
            int column = x - COLUMN_STEP[direction];
            int row = y - ROW_STEP[direction];
            if (column >= 0 && column < width && row >= 0 && row < height) {
                links[row * width + column] &= (byte) ~(1 << direction);
            }
        }
    }
}
