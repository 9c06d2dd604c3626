package org.geomlr.geo.polygons;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** A row of a map with the patch that each run belongs to. */
record PatchRow<P extends Patch<P>>(int y, Runs runs, List<P> patches) {
    /** The missing pixels above the first row. */
    static <P extends Patch<P>> PatchRow<P> outside(int width, IntFunction<P> newPatch) {
        return new PatchRow<>(-1, Runs.missing(width), List.of(newPatch.apply(Runs.MISSING)));
    }

    P patch(int run) {
        return patches.get(run).root();
    }

    /** The next row, whose runs continue this row's patches or start new ones from their codes. */
    PatchRow<P> next(Runs below, IntFunction<P> newPatch) {
        List<P> linked = new ArrayList<>(below.count());
        runs.forEachOverlap(below, (upper, lower, from, to) -> {
            boolean alike = runs.codes()[upper] == below.codes()[lower];
            if (lower == linked.size()) {
                linked.add(alike ? patch(upper) : newPatch.apply(below.codes()[lower]));
            } else if (alike) {
                linked.set(lower, patch(upper).join(linked.get(lower)));
            }
        });
        PatchRow<P> next = new PatchRow<>(y + 1, below, linked);
        for (int run = 0; run < below.count(); run++) {
            P patch = next.patch(run);
            patch.pixels += below.ends()[run] - below.start(run);
            patch.lastRow = next.y;
        }
        return next;
    }

    /** The patches that end in this row, from left to right, once the next row is known. */
    List<P> ended() {
        return patches.stream()
                .map(Patch::root)
                .filter(patch -> patch.lastRow == y && !patch.isMissing())
                .distinct()
                .toList();
    }
}
