package org.geomlr.formats.jp2;

import java.util.Arrays;

/**
 * The adaptive binary arithmetic decoder of Annex C. The low bits of an image are noise, so the processor cannot predict
 * what a decision will be: each is therefore made by arithmetic on masks, without a branch.
 */
final class MqDecoder {
    static final int RUN_LENGTH = 17;
    static final int UNIFORM = 18;

    /** Table C.2: the less probable symbol's share, and the next state after the more and the less probable symbol. */
    private static final int[] TABLE = {
        0x5601, 1, 1, 0x3401, 2, 6, 0x1801, 3, 9, 0x0AC1, 4, 12, 0x0521, 5, 29, 0x0221, 38, 33,
        0x5601, 7, 6, 0x5401, 8, 14, 0x4801, 9, 14, 0x3801, 10, 14, 0x3001, 11, 17, 0x2401, 12, 18,
        0x1C01, 13, 20, 0x1601, 29, 21, 0x5601, 15, 14, 0x5401, 16, 14, 0x5101, 17, 15, 0x4801, 18, 16,
        0x3801, 19, 17, 0x3401, 20, 18, 0x3001, 21, 19, 0x2801, 22, 19, 0x2401, 23, 20, 0x2201, 24, 21,
        0x1C01, 25, 22, 0x1801, 26, 23, 0x1601, 27, 24, 0x1401, 28, 25, 0x1201, 29, 26, 0x1101, 30, 27,
        0x0AC1, 31, 28, 0x09C1, 32, 29, 0x08A1, 33, 30, 0x0521, 34, 31, 0x0441, 35, 32, 0x02A1, 36, 33,
        0x0221, 37, 34, 0x0141, 38, 35, 0x0111, 39, 36, 0x0085, 40, 37, 0x0049, 41, 38, 0x0025, 42, 39,
        0x0015, 43, 40, 0x0009, 44, 41, 0x0005, 45, 42, 0x0001, 45, 43, 0x5601, 46, 46
    };

    /** By a context's low 7 bits, what it becomes after the more probable symbol, and above that after the other. */
    private static final long[] SUCCESSORS = successors();

    private static final int[] INITIAL = initial();

    /** The bits of the code register below the 16 that are compared with the interval. They hold bytes read ahead. */
    private static final int AHEAD = 47;

    /** Each is a share in the high half, then its state's number, and in the last bit the more probable symbol. */
    private final int[] contexts = new int[32];

    private byte[] data = new byte[0];
    private int position;
    private int end;
    private int lastByte;
    private long code;
    private int interval;
    private int bitsAhead;

    private static int context(int state, int likely) {
        return TABLE[3 * state] << 16 | state << 1 | likely;
    }

    private static long[] successors() {
        long[] next = new long[128];
        for (int i = 0; i < 2 * TABLE.length / 3; i++) {
            int state = i >> 1;
            int swap = state == 0 || state == 6 || state == 14 ? 1 : 0;
            next[i] = (long) context(TABLE[3 * state + 2], (i & 1) ^ swap) << 32 | context(TABLE[3 * state + 1], i & 1);
        }
        return next;
    }

    /** Table D.7. */
    private static int[] initial() {
        int[] first = new int[UNIFORM + 1];
        Arrays.fill(first, context(0, 0));
        first[0] = context(4, 0);
        first[RUN_LENGTH] = context(3, 0);
        first[UNIFORM] = context(46, 0);
        return first;
    }

    void start(byte[] bytes, int offset, int length) {
        data = bytes;
        position = offset;
        end = offset + length;
        lastByte = 0;
        code = 0;
        interval = 0x8000;
        bitsAhead = -15;
        fill();
        resetContexts();
    }

    void resetContexts() {
        System.arraycopy(INITIAL, 0, contexts, 0, INITIAL.length);
    }

    /** The next decision, 0 or 1. */
    int decode(int label) {
        int context = contexts[label];
        long successors = SUCCESSORS[context & 127];
        int share = context >>> 16;
        int rest = interval - share;
        long scaled = (long) share << AHEAD;
        long above = code - scaled;
        long inShare = above >> 63;
        int chosen = rest ^ ((rest ^ share) & (int) inShare);
        // The symbols swap their parts where the less probable one would have the larger.
        int unlikely = (int) inShare ^ ((rest - share) >> 31);
        int shift = Integer.numberOfLeadingZeros(chosen) - 16;
        int adapts = (chosen - 0x8000) >> 31;
        contexts[label] = context ^ ((context ^ (int) (successors >>> (unlikely & 32))) & adapts);
        interval = chosen << shift;
        code = (above + (scaled & inShare)) << shift;
        bitsAhead -= shift;
        if (bitsAhead < 0) {
            fill();
        }
        return (context ^ unlikely) & 1;
    }

    /** A byte after 0xFF has 7 bits and a carry. At a marker, and beyond the end, all bits are 1. */
    private void fill() {
        long register = code;
        int bits = bitsAhead;
        while (bits <= AHEAD - 8) {
            int next = position < end ? data[position] & 0xff : 0xff;
            if (lastByte == 0xff && next > 0x8f) {
                next = 0xff;
                bits += 8;
            } else {
                bits += lastByte == 0xff ? 7 : 8;
                lastByte = next;
                position++;
            }
            register += (long) next << (AHEAD - bits);
        }
        code = register;
        bitsAhead = bits;
    }
}
