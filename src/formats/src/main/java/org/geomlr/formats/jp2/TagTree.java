package org.geomlr.formats.jp2;

import java.io.IOException;

/** Numbers on a grid, coded as a quadtree of minima and revealed as far as they are asked for (B.10.2). */
final class TagTree {
    private final int width;

    /** Where each level begins, from the leaves up. */
    private final int[] starts;

    /** Twice the least that a node can be, plus 1 once that is known to be its value. */
    private final int[] nodes;

    TagTree(int width, int height) {
        this.width = width;
        starts = new int[33 - Integer.numberOfLeadingZeros(Math.max(width, height) - 1)];
        int count = 0;
        for (int level = 0; level < starts.length; level++) {
            starts[level] = count;
            count += (((width - 1) >> level) + 1) * (((height - 1) >> level) + 1);
        }
        nodes = new int[count];
    }

    /** The number at a place, or the limit if it is no less than that. */
    int read(PacketBits bits, int x, int y, int limit) throws IOException {
        int least = 0;
        for (int level = starts.length - 1; level >= 0; level--) {
            int at = starts[level] + (y >> level) * (((width - 1) >> level) + 1) + (x >> level);
            int known = nodes[at] & 1;
            least = Math.max(least, nodes[at] >> 1);
            while (known == 0 && least < limit) {
                known = bits.next();
                least += 1 - known;
            }
            nodes[at] = 2 * least + known;
        }
        return least;
    }
}
