package org.geomlr.formats.jp2;

/** The contexts of Annex D, by what is known of a coefficient's eight neighbours. */
final class ContextLabels {
    // The neighbours that are significant. Four bits above each of the four nearest says that it is negative.
    static final int NORTH_WEST = 1;
    static final int NORTH_EAST = 1 << 1;
    static final int SOUTH_WEST = 1 << 2;
    static final int SOUTH_EAST = 1 << 3;
    static final int NORTH = 1 << 4;
    static final int SOUTH = 1 << 5;
    static final int WEST = 1 << 6;
    static final int EAST = 1 << 7;

    /** Table D.4: one more with a significant neighbour, and two more for any later refinement. */
    static final int FIRST_REFINEMENT = 14;

    /** Table D.1, by 256 times the subband's orientation plus the low 8 bits of the neighbours. */
    static final byte[] SIGNIFICANCE = new byte[4 * 256];

    /** Tables D.2 and D.3, by bits 4 to 11 of the neighbours: twice the label, plus 1 if the decision is inverted. */
    static final byte[] SIGN = new byte[256];

    static {
        for (int i = 0; i < SIGNIFICANCE.length; i++) {
            int horizontal = Integer.bitCount(i & (WEST | EAST));
            int vertical = Integer.bitCount(i & (NORTH | SOUTH));
            int diagonal = Integer.bitCount(i & 15);
            SIGNIFICANCE[i] = (byte)
                    switch (i >> 8) {
                        case 1 -> alongEdges(vertical, horizontal, diagonal);
                        case 3 -> alongDiagonals(horizontal + vertical, diagonal);
                        default -> alongEdges(horizontal, vertical, diagonal);
                    };
        }
        for (int i = 0; i < SIGN.length; i++) {
            int lean = 3 * Integer.signum(sign(i << 4, WEST) + sign(i << 4, EAST))
                    + Integer.signum(sign(i << 4, NORTH) + sign(i << 4, SOUTH));
            SIGN[i] = (byte) (2 * (9 + Math.abs(lean)) + (lean < 0 ? 1 : 0));
        }
    }

    private ContextLabels() {}

    private static int sign(int neighbours, int one) {
        if ((neighbours & one) == 0) {
            return 0;
        }
        return (neighbours & (one << 4)) == 0 ? 1 : -1;
    }

    private static int alongEdges(int along, int across, int diagonal) {
        if (along == 2) {
            return 8;
        }
        if (along == 1) {
            return across > 0 ? 7 : 5 + Math.min(diagonal, 1);
        }
        return across > 0 ? 2 + across : Math.min(diagonal, 2);
    }

    private static int alongDiagonals(int straight, int diagonal) {
        return switch (diagonal) {
            case 0, 1 -> 3 * diagonal + Math.min(straight, 2);
            case 2 -> 6 + Math.min(straight, 1);
            default -> 8;
        };
    }
}
