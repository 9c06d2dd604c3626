package org.geomlr.engine.questions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;

/**
 * A part of an image in which questions are looked for.
 *
 * @param pixels those that have data and may be asked about; at least one
 */
record SearchWindow(Window window, BitSet pixels) {
    /** An image of so many tiles is searched whole. */
    private static final int MAX_TILES = 6;

    private static final int SIDE = Tiling.SIDE / 2;
    private static final int MAX_SQUARES = 20;

    /** All of a small image or area. Of a large one, squares from all over it, which differ with the seed. */
    static List<SearchWindow> sample(Image image, PixelMask mask, long seed, Workers workers) {
        Window bounds = image.bounds();
        int side = cells(bounds.width(), Tiling.SIDE) * cells(bounds.height(), Tiling.SIDE) <= MAX_TILES
                ? Tiling.SIDE
                : SIDE;
        long columns = cells(bounds.width(), side);
        long squares = columns * cells(bounds.height(), side);
        long stride = stride(squares);
        long next = new SplittableRandom(seed).nextLong(squares);
        List<SearchWindow> found = new ArrayList<>();
        for (long tried = 0; tried < squares && found.size() < MAX_SQUARES; ) {
            List<Window> batch = new ArrayList<>();
            for (; tried < squares && found.size() + batch.size() < MAX_SQUARES; tried++) {
                Window square = new Window((int) (next % columns) * side, (int) (next / columns) * side, side, side)
                        .intersect(bounds);
                next = (next + stride) % squares;
                if (!mask.in(square).isEmpty()) {
                    batch.add(square);
                }
            }
            batch.sort(Comparator.comparing(square -> new Pixel(square.x(), square.y())));
            workers.map("Sampling the image", batch.size(), i -> read(image, batch.get(i), mask)).stream()
                    .filter(part -> !part.pixels.isEmpty())
                    .forEach(found::add);
        }
        return found;
    }

    Pixel pixel(int index) {
        return new Pixel(window.x() + index % window.width(), window.y() + index / window.width());
    }

    private static SearchWindow read(Image image, Window window, PixelMask mask) {
        BitSet pixels = mask.in(window);
        for (Window chunk : image.chunks(window)) {
            boolean[] valid = image.read(chunk).valid();
            int start = window.index(chunk.x(), chunk.y());
            for (int i = 0; i < valid.length; i++) {
                if (!valid[i]) {
                    pixels.clear(start + i);
                }
            }
        }
        return new SearchWindow(window, pixels);
    }

    private static long cells(int length, int side) {
        return (length - 1L) / side + 1;
    }

    /** Near the golden section, which spreads the first steps, and reaching every square once. */
    private static long stride(long squares) {
        long stride = Math.max(1, (long) (0.618 * squares));
        while (!BigInteger.valueOf(stride).gcd(BigInteger.valueOf(squares)).equals(BigInteger.ONE)) {
            stride++;
        }
        return stride;
    }
}
