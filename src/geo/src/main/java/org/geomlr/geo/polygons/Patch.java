package org.geomlr.geo.polygons;

import org.jspecify.annotations.Nullable;

/** Pixels of one class that are connected by their sides. Patches that turn out to touch are joined, by union-find. */
abstract class Patch<P extends Patch<P>> {
    int code;
    long pixels;
    int lastRow = -1;
    private @Nullable P parent;

    Patch(int code) {
        this.code = code;
    }

    abstract P self();

    /** Takes over what another patch has gathered. */
    abstract void absorb(P other);

    final boolean isMissing() {
        return code == Runs.MISSING;
    }

    /** The patch that stands for all that this one has been joined to. */
    final P root() {
        Patch<P> patch = this;
        while (patch.parent != null) {
            patch = patch.parent;
        }
        return patch.self();
    }

    /** Joins two patches of one class and returns their root. */
    final P join(P other) {
        P first = root();
        P second = other.root();
        if (first.equals(second)) {
            return first;
        }
        // The larger stays the root, so paths are short and little is ever copied.
        P kept = first.pixels >= second.pixels ? first : second;
        Patch<P> lost = kept.equals(first) ? second : first;
        lost.parent = kept;
        kept.pixels += lost.pixels;
        kept.lastRow = Math.max(kept.lastRow, lost.lastRow);
        kept.absorb(lost.self());
        return kept;
    }
}
