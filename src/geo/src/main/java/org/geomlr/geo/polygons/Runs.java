package org.geomlr.geo.polygons;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.geomlr.geo.scene.ClassRaster;

/**
 * One row of a map, as stretches of one class each. Neighbouring runs differ.
 *
 * @param ends the first column past each run
 */
record Runs(int[] ends, int[] codes) {
    /** The code of missing pixels. */
    static final int MISSING = ClassRaster.NONE;

    /** Takes the columns that a run shares with a run of the next row. */
    interface Overlap {
        void accept(int upper, int lower, int from, int to);
    }

    static Runs missing(int width) {
        return new Runs(new int[] {width}, new int[] {MISSING});
    }

    static Runs of(int width, IntUnaryOperator codeOfColumn) {
        return joined(width, column -> column + 1, codeOfColumn);
    }

    /** The same pixels under other codes. */
    Runs recoded(IntUnaryOperator codeOfRun) {
        return joined(count(), run -> ends[run], codeOfRun);
    }

    private static Runs joined(int pieces, IntUnaryOperator endOf, IntUnaryOperator codeOf) {
        int[] ends = new int[pieces];
        int[] codes = new int[pieces];
        int count = 0;
        for (int piece = 0; piece < pieces; piece++) {
            int code = codeOf.applyAsInt(piece);
            if (count == 0 || codes[count - 1] != code) {
                codes[count++] = code;
            }
            ends[count - 1] = endOf.applyAsInt(piece);
        }
        return new Runs(Arrays.copyOf(ends, count), Arrays.copyOf(codes, count));
    }

    int count() {
        return ends.length;
    }

    int start(int run) {
        return run == 0 ? 0 : ends[run - 1];
    }

    /** From left to right. */
    void forEachOverlap(Runs below, Overlap action) {
        for (int upper = 0, lower = 0, from = 0; upper < count(); ) {
            int to = Math.min(ends[upper], below.ends[lower]);
            action.accept(upper, lower, from, to);
            upper += ends[upper] == to ? 1 : 0;
            lower += below.ends[lower] == to ? 1 : 0;
            from = to;
        }
    }
}
