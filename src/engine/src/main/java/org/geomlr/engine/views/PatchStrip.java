package org.geomlr.engine.views;

import java.util.List;
import java.util.stream.IntStream;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;

/**
 * Patches side by side as one image, with missing pixels between them, which no filter crosses. Loops over such long
 * rows are several times as fast as over a patch's.
 *
 * @param patches at their places in the strip
 */
record PatchStrip(Window bounds, List<Tile> patches) implements Image {
    static PatchStrip of(List<Tile> patches) {
        int side = patches.stream()
                .mapToInt(
                        patch -> Math.max(patch.window().width(), patch.window().height()))
                .max()
                .orElseThrow();
        int pitch = (side + 3) & ~1;
        return new PatchStrip(
                new Window(0, 0, pitch * patches.size(), side),
                IntStream.range(0, patches.size())
                        .mapToObj(p -> movedTo(p * pitch, patches.get(p)))
                        .toList());
    }

    private static Tile movedTo(int x, Tile patch) {
        return new Tile(
                new Window(x, 0, patch.window().width(), patch.window().height()), patch.planes(), patch.valid());
    }

    @Override
    public int bands() {
        return patches.get(0).planes().length;
    }

    @Override
    public Tile read(Window window) {
        Tile tile = Tile.blank(window, bands());
        patches.forEach(patch -> patch.copyTo(tile));
        return tile;
    }

    /** Over the bounds. */
    boolean[] valid() {
        boolean[] valid = new boolean[bounds.size()];
        patches.forEach(patch -> patch.window().copy(patch.valid(), bounds, valid));
        return valid;
    }
}
