package org.geomlr.formats.jp2;

import java.util.Arrays;

/**
 * Decodes code-blocks by the three passes of Annex D. For one thread.
 *
 * <p>What is known of the coefficients is held in words of 64 bits, each for 16 columns of a stripe of 4 rows, with the
 * bits in the order of the scan. A pass computes the word of those that it has to visit, and steps from bit to bit.
 */
final class BitPlaneDecoder {
    /** Magnitudes carry one more bit, for the middle of what is still undecided, and the sign. */
    static final int MAX_PLANES = 30;

    private static final long TOP_ROW = 0x1111111111111111L;
    private static final long BOTTOM_ROW = TOP_ROW << 3;

    /** The neighbours of each bit within its word. */
    private static final long[] AROUND = new long[64];

    /** Enough for the most oblong block, 4 by 1024, with its border. */
    private static final int CELLS = 8192;

    private static final int WORDS = 1024;

    static {
        for (int bit = 0; bit < 64; bit++) {
            long column = (1L << bit) | aboveAndBelow(1L << bit, 0, 0);
            AROUND[bit] = column | column << 4 | column >>> 4;
        }
    }

    private final MqDecoder decisions = new MqDecoder();

    // By coefficient, row by row, with a border.
    private final int[] values = new int[CELLS];
    private final int[] neighbours = new int[CELLS];

    // By word, stripe by stripe, with a border.
    private final long[] significant = new long[WORDS];
    private final long[] visited = new long[WORDS];
    private final long[] refined = new long[WORDS];

    private int width;
    private int height;
    private int stride;
    private int wordStride;
    private int orientation;

    /** Decodes a block into its places among the coefficients of its resolution. */
    void decode(CodeBlock block) {
        Subband band = block.band();
        width = block.width();
        height = block.height();
        stride = width + 2;
        wordStride = (width + 15) / 16 + 1;
        orientation = band.orientation() << 8;
        int words = ((height + 3) / 4 + 2) * wordStride + 1;
        Arrays.fill(values, 0, stride * (height + 2), 0);
        Arrays.fill(neighbours, 0, stride * (height + 2), 0);
        Arrays.fill(significant, 0, words, 0);
        Arrays.fill(refined, 0, words, 0);
        Arrays.fill(visited, 0, words, 0);
        block.feed(decisions);
        // The first pass is a cleanup, the third kind.
        for (int pass = 2; pass < block.passes() + 2; pass++) {
            int plane = block.planes() - 1 - pass / 3;
            switch (pass % 3) {
                case 0 -> propagate(3 << plane);
                case 1 -> refine(1 << plane);
                default -> cleanUp(3 << plane);
            }
            for (int i = 0; i < 4 && pass % 3 == 2 && band.style().marksSegments(); i++) {
                decisions.decode(MqDecoder.UNIFORM);
            }
            if (band.style().resetsContexts()) {
                decisions.resetContexts();
            }
        }
        for (int y = 0; y < height; y++) {
            band.store(block.x(), block.y() + y, values, (y + 1) * stride + 1, width);
        }
    }

    /** The significance propagation pass: insignificant coefficients next to significant ones. */
    private void propagate(int magnitude) {
        for (int y = 0; y < height; y += 4) {
            for (int x = 0, word = firstWord(y); x < width; x += 16, word++) {
                long open = within(x, y) & ~significant[word];
                if (open != 0) {
                    propagate(word, (y + 1) * stride + x + 1, open, magnitude);
                }
            }
        }
    }

    private void propagate(int word, int corner, long open, int magnitude) {
        long found = 0;
        long seen = 0;
        for (long left = open & near(word); left != 0; ) {
            int bit = Long.numberOfTrailingZeros(left);
            int cell = corner + (bit & 3) * stride + (bit >> 2);
            seen |= 1L << bit;
            left &= left - 1;
            if (decisions.decode(ContextLabels.SIGNIFICANCE[orientation + (neighbours[cell] & 255)]) != 0) {
                signify(cell, magnitude);
                found |= 1L << bit;
                left |= AROUND[bit] & open & (-2L << bit);
            }
        }
        significant[word] |= found;
        visited[word] = seen;
    }

    /** The magnitude refinement pass: coefficients that were significant before this plane. */
    private void refine(int half) {
        for (int y = 0; y < height; y += 4) {
            for (int x = 0, word = firstWord(y); x < width; x += 16, word++) {
                long due = significant[word] & ~visited[word];
                if (due != 0) {
                    refine(word, (y + 1) * stride + x + 1, due, half);
                }
            }
        }
    }

    private void refine(int word, int corner, long due, int half) {
        long again = refined[word];
        long firstAndNear = due == again ? 0 : near(word) & ~again;
        for (long left = due; left != 0; left &= left - 1) {
            int bit = Long.numberOfTrailingZeros(left);
            int label = ContextLabels.FIRST_REFINEMENT
                    + 2 * ((int) (again >>> bit) & 1)
                    + ((int) (firstAndNear >>> bit) & 1);
            values[corner + (bit & 3) * stride + (bit >> 2)] += (2 * decisions.decode(label) - 1) * half;
        }
        refined[word] = due;
    }

    /** The cleanup pass: all others, with one decision for a whole column that has no significant neighbour. */
    private void cleanUp(int magnitude) {
        for (int y = 0; y < height; y += 4) {
            for (int x = 0, word = firstWord(y); x < width; x += 16, word++) {
                long due = within(x, y) & ~(significant[word] | visited[word]);
                visited[word] = 0;
                if (due != 0) {
                    cleanUp(word, (y + 1) * stride + x + 1, due, magnitude);
                }
            }
        }
    }

    private void cleanUp(int word, int corner, long due, int magnitude) {
        long found = 0;
        long alone = due & ~near(word);
        for (long left = due; left != 0; ) {
            int bit = Long.numberOfTrailingZeros(left);
            if ((bit & 3) == 0 && ((alone >>> bit) & 15) == 15) {
                if (decisions.decode(MqDecoder.RUN_LENGTH) == 0) {
                    left &= -16L << bit;
                    continue;
                }
                bit += runLength();
            } else {
                int around = neighbours[corner + (bit & 3) * stride + (bit >> 2)];
                if (decisions.decode(ContextLabels.SIGNIFICANCE[orientation + (around & 255)]) == 0) {
                    left &= left - 1;
                    continue;
                }
            }
            signify(corner + (bit & 3) * stride + (bit >> 2), magnitude);
            found |= 1L << bit;
            alone &= ~AROUND[bit];
            left &= -2L << bit;
        }
        significant[word] |= found;
    }

    private int runLength() {
        int length = 0;
        for (int i = 0; i < 2; i++) {
            length = 2 * length + decisions.decode(MqDecoder.UNIFORM);
        }
        return length;
    }

    /** Decodes the sign of a coefficient that has become significant, and tells its neighbours. */
    private void signify(int cell, int magnitude) {
        int[] around = neighbours;
        int label = ContextLabels.SIGN[(around[cell] >> 4) & 255];
        int negative = decisions.decode(label >> 1) ^ (label & 1);
        values[cell] = magnitude | negative << 31;
        int signed = 1 | negative << 4;
        int above = cell - stride;
        int below = cell + stride;
        around[above - 1] |= ContextLabels.SOUTH_EAST;
        around[above] |= ContextLabels.SOUTH * signed;
        around[above + 1] |= ContextLabels.SOUTH_WEST;
        around[cell - 1] |= ContextLabels.EAST * signed;
        around[cell + 1] |= ContextLabels.WEST * signed;
        around[below - 1] |= ContextLabels.NORTH_EAST;
        around[below] |= ContextLabels.NORTH * signed;
        around[below + 1] |= ContextLabels.NORTH_WEST;
    }

    private int firstWord(int y) {
        return ((y >> 2) + 1) * wordStride + 1;
    }

    /** The bits of the word at a corner that lie in the block. */
    private long within(int x, int y) {
        return (TOP_ROW * ((1 << Math.min(4, height - y)) - 1)) & (-1L >>> (64 - 4 * Math.min(16, width - x)));
    }

    /** The bits of a word that have a significant neighbour. */
    private long near(int word) {
        long vertical = aboveAndBelow(word);
        long column = vertical | significant[word];
        long near = vertical | column << 4 | column >>> 4;
        if (width > 16) {
            near |= (aboveAndBelow(word - 1) | significant[word - 1]) >>> 60;
            near |= (aboveAndBelow(word + 1) | significant[word + 1]) << 60;
        }
        return near;
    }

    private long aboveAndBelow(int word) {
        return aboveAndBelow(significant[word], significant[word - wordStride], significant[word + wordStride]);
    }

    private static long aboveAndBelow(long own, long stripeAbove, long stripeBelow) {
        return ((own << 1) & ~TOP_ROW)
                | ((own >>> 1) & ~BOTTOM_ROW)
                | ((stripeAbove >>> 3) & TOP_ROW)
                | ((stripeBelow << 3) & BOTTOM_ROW);
    }
}
