package org.geomlr.engine.questions;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.math.Quantile;
import org.geomlr.engine.views.View;
import org.geomlr.engine.views.ViewExtractor;

/** Finds the small patch around a pixel that looks like it, so that one answer can label it all. Safe for several threads. */
public final class EvenPatches {
    private static final int RADIUS = 3;

    /** The most contrast with the centre, once noise is averaged away. */
    private static final double TOLERANCE = 0.3;

    /** A single pixel may differ by so many times the median noise around it more. */
    private static final double NOISE_ALLOWED = 1.3;

    private static final int[][] SIDES = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};

    private final Image image;
    private final ViewExtractor extractor;

    EvenPatches(Image image, ViewExtractor extractor) {
        this.image = image;
        this.extractor = extractor;
    }

    /** Pixels with data that are connected by their sides, this one first. */
    public List<Pixel> around(Pixel centre) {
        Window window = new Window(centre.x(), centre.y(), 1, 1).grow(RADIUS, image.bounds());
        List<Pixel> pixels = window.split(1, 1).stream()
                .map(one -> new Pixel(one.x(), one.y()))
                .toList();
        Tile tile = image.read(window);
        float[][] near = extractor.at(image, window, pixels).in(View.NEAR);
        float[][] own = extractor.alone(tile.planes(), window.size()).in(View.NEAR);
        int start = window.index(centre.x(), centre.y());
        double noise = Quantile.of(
                IntStream.range(0, window.size())
                        .mapToDouble(i -> extractor.contrast(own, i, near, i))
                        .toArray(),
                0.5);
        List<Pixel> patch = new ArrayList<>(List.of(centre));
        BitSet seen = new BitSet();
        seen.set(start);
        for (int next = 0; next < patch.size(); next++) {
            for (int[] side : SIDES) {
                int x = patch.get(next).x() + side[0];
                int y = patch.get(next).y() + side[1];
                int i = window.index(x, y);
                if (window.contains(x, y) && !seen.get(i)) {
                    seen.set(i);
                    if (tile.valid()[i]
                            && Math.hypot(x - centre.x(), y - centre.y()) < RADIUS + 0.5
                            && extractor.contrast(near, i, near, start) <= TOLERANCE
                            && extractor.contrast(own, i, near, start) <= TOLERANCE + NOISE_ALLOWED * noise) {
                        patch.add(pixels.get(i));
                    }
                }
            }
        }
        return patch;
    }
}
