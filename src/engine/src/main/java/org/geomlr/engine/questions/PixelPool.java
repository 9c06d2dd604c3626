package org.geomlr.engine.questions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.views.Points;
import org.geomlr.engine.views.View;
import org.geomlr.engine.views.ViewExtractor;

/**
 * Random pixels that stand for an image, and among which questions are chosen.
 *
 * @param roughness the mean contrast between each and four pixels near it
 */
record PixelPool(List<Pixel> pixels, Points points, float[] roughness) {
    private static final int[][] NEIGHBOURS = {{-2, 0}, {2, 0}, {0, -2}, {0, 2}};

    /** About so many, or all if there are fewer. Nothing if there are no windows. */
    static Optional<PixelPool> draw(
            Image image, ViewExtractor extractor, List<SearchWindow> windows, int size, long seed, Workers workers) {
        if (windows.isEmpty()) {
            return Optional.empty();
        }
        double share = size
                / (double) windows.stream()
                        .mapToLong(part -> part.pixels().cardinality())
                        .sum();
        List<PixelPool> parts = workers.map("Looking for questions", windows.size(), w -> {
            SearchWindow part = windows.get(w);
            return of(image, extractor, part.window(), draw(part, share, new SplittableRandom(seed + w)));
        });
        List<Pixel> pixels =
                parts.stream().flatMap(part -> part.pixels.stream()).toList();
        float[] roughness = new float[pixels.size()];
        int at = 0;
        for (PixelPool part : parts) {
            System.arraycopy(part.roughness, 0, roughness, at, part.size());
            at += part.size();
        }
        return Optional.of(new PixelPool(
                pixels, Points.join(parts.stream().map(PixelPool::points).toList()), roughness));
    }

    int size() {
        return pixels.size();
    }

    /** Those of the pixels that are in a mask. */
    PixelPool within(PixelMask mask, Window bounds) {
        Map<Window, BitSet> tiles = new HashMap<>();
        return select(IntStream.range(0, size())
                .filter(i -> {
                    Pixel pixel = pixels.get(i);
                    int side = Tiling.SIDE;
                    Window tile =
                            new Window(pixel.x() / side * side, pixel.y() / side * side, side, side).intersect(bounds);
                    return tiles.computeIfAbsent(tile, mask::in).get(tile.index(pixel.x(), pixel.y()));
                })
                .toArray());
    }

    PixelPool select(int[] indices) {
        float[] selected = new float[indices.length];
        for (int i = 0; i < indices.length; i++) {
            selected[i] = roughness[indices[i]];
        }
        return new PixelPool(Arrays.stream(indices).mapToObj(pixels::get).toList(), points.select(indices), selected);
    }

    /** Selection sampling, which keeps their order. */
    private static List<Pixel> draw(SearchWindow part, double share, SplittableRandom random) {
        int left = part.pixels().cardinality();
        int wanted = (int) Math.min(left, Math.ceil(share * left));
        List<Pixel> drawn = new ArrayList<>();
        for (int i = part.pixels().nextSetBit(0);
                drawn.size() < wanted;
                i = part.pixels().nextSetBit(i + 1)) {
            if (random.nextInt(left--) < wanted - drawn.size()) {
                drawn.add(part.pixel(i));
            }
        }
        return drawn;
    }

    private static PixelPool of(Image image, ViewExtractor extractor, Window window, List<Pixel> pixels) {
        Window wide = window.grow(2, image.bounds());
        List<Pixel> all = new ArrayList<>(pixels);
        for (int[] step : NEIGHBOURS) {
            pixels.forEach(pixel -> {
                int way = wide.contains(pixel.x() + step[0], pixel.y() + step[1]) ? 1 : 0;
                all.add(new Pixel(pixel.x() + way * step[0], pixel.y() + way * step[1]));
            });
        }
        Points points = extractor.at(image, wide, all);
        float[][] near = points.in(View.NEAR);
        int n = pixels.size();
        float[] roughness = new float[n];
        for (int i = 0; i < n; i++) {
            for (int j = n + i; j < all.size(); j += n) {
                roughness[i] += (float) (extractor.contrast(near, i, near, j) / NEIGHBOURS.length);
            }
        }
        return new PixelPool(pixels, points.select(IntStream.range(0, n).toArray()), roughness);
    }
}
