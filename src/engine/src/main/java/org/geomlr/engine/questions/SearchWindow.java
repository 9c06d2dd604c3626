package org.geomlr.engine.questions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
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
    /** An image or area of so many tiles is searched whole. */
    private static final int MAX_TILES = 6;

    private static final int SIDE = Tiling.SIDE / 2;
    private static final int MAX_SQUARES = 20;

    /** A square keeps this far inside its tile, so that its margin needs no more of a file's blocks. */
    private static final int INSET = 48;

    /** All of a small image or area. Of a large one, squares from all over it, which differ with the seed. */
    static List<SearchWindow> sample(Image image, PixelMask mask, long seed, Workers workers) {
        Window bounds = image.bounds();
        long columns = cells(bounds.width(), Tiling.SIDE);
        long count = columns * cells(bounds.height(), Tiling.SIDE);
        long stride = stride(count);
        SplittableRandom random = new SplittableRandom(seed);
        Iterator<Window> tiles = LongStream.iterate(random.nextLong(count), at -> (at + stride) % count)
                .limit(count)
                .mapToObj(at -> new Window(
                                (int) (at % columns) * Tiling.SIDE,
                                (int) (at / columns) * Tiling.SIDE,
                                Tiling.SIDE,
                                Tiling.SIDE)
                        .intersect(bounds))
                .filter(tile -> !mask.in(tile).isEmpty())
                .iterator();
        List<SearchWindow> found = new ArrayList<>();
        for (int tried = 0; tiles.hasNext() && found.size() < MAX_SQUARES; ) {
            List<Window> batch = new ArrayList<>();
            for (; tiles.hasNext() && found.size() + batch.size() < MAX_SQUARES; tried++) {
                batch.add(tiles.next());
            }
            batch.sort(Comparator.comparing(tile -> new Pixel(tile.x(), tile.y())));
            boolean whole = tried <= MAX_TILES;
            List<Window> squares = batch.stream()
                    .map(tile -> whole ? tile : squareIn(tile, random))
                    .toList();
            workers.stream(
                    "Sampling the image",
                    batch.size(),
                    i -> read(image, squares.get(i), mask).or(() -> read(image, batch.get(i), mask)),
                    part -> part.ifPresent(found::add));
        }
        return found;
    }

    Pixel pixel(int index) {
        return new Pixel(window.x() + index % window.width(), window.y() + index / window.width());
    }

    private static Window squareIn(Window tile, SplittableRandom random) {
        return new Window(tile.x() + offset(tile.width(), random), tile.y() + offset(tile.height(), random), SIDE, SIDE)
                .intersect(tile);
    }

    private static int offset(int length, SplittableRandom random) {
        int room = length - SIDE - 2 * INSET;
        return room > 0 ? INSET + random.nextInt(room) : Math.max(0, (length - SIDE) / 2);
    }

    private static Optional<SearchWindow> read(Image image, Window window, PixelMask mask) {
        BitSet pixels = mask.in(window);
        for (Window chunk : pixels.isEmpty() ? List.<Window>of() : image.chunks(window)) {
            boolean[] valid = image.read(chunk).valid();
            int start = window.index(chunk.x(), chunk.y());
            for (int i = 0; i < valid.length; i++) {
                if (!valid[i]) {
                    pixels.clear(start + i);
                }
            }
        }
        return pixels.isEmpty() ? Optional.empty() : Optional.of(new SearchWindow(window, pixels));
    }

    private static long cells(int length, int side) {
        return (length - 1L) / side + 1;
    }

    /** Near the golden section, which spreads the first steps, and reaching every tile once. */
    private static long stride(long squares) {
        long stride = Math.max(1, (long) (0.618 * squares));
        while (!BigInteger.valueOf(stride).gcd(BigInteger.valueOf(squares)).equals(BigInteger.ONE)) {
            stride++;
        }
        return stride;
    }
}
