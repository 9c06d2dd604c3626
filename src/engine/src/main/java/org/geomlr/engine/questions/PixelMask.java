package org.geomlr.engine.questions;

import java.util.BitSet;
import java.util.Collection;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Window;

/** Some of an image's pixels, read a window at a time by any thread. */
@FunctionalInterface
public interface PixelMask {
    PixelMask NONE = window -> new BitSet();

    PixelMask ALL = window -> {
        BitSet all = new BitSet();
        all.set(0, window.size());
        return all;
    };

    /** The indices in a window, of at most a tile, as a new set. */
    BitSet in(Window window);

    /** The pixels at most so many columns and rows from one of these. */
    static PixelMask around(Collection<Pixel> pixels, int radius) {
        return window -> {
            BitSet near = new BitSet();
            for (Pixel pixel : pixels) {
                Window square = new Window(pixel.x(), pixel.y(), 1, 1).grow(radius, window);
                for (int y = square.y(); !square.isEmpty() && y < square.bottom(); y++) {
                    near.set(window.index(square.x(), y), window.index(square.right(), y));
                }
            }
            return near;
        };
    }

    default PixelMask and(PixelMask other) {
        return window -> {
            BitSet both = in(window);
            if (!both.isEmpty()) {
                both.and(other.in(window));
            }
            return both;
        };
    }

    default PixelMask without(PixelMask other) {
        return window -> {
            BitSet rest = in(window);
            if (!rest.isEmpty()) {
                rest.andNot(other.in(window));
            }
            return rest;
        };
    }
}
