package org.geomlr.engine.auto;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.geomlr.engine.Workers;
import org.geomlr.engine.auto.Reduction.Components;
import org.geomlr.engine.image.ArrayImage;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;

/** All that learning needs of one image, whatever the labels. It remembers the pixels that it was last asked for. */
final class SceneViews {
    private static final Set<View> ALL = EnumSet.allOf(View.class);
    private static final int PROBES = 1000;

    /** A pixel's views come from its cell of this grid, so they do not depend on which other pixels are labelled. */
    private static final int CELL = 64;

    private final Image image;
    private final ViewExtractor extractor;
    private final Points probes;
    private final Map<Pixel, Points> known = new HashMap<>();

    private SceneViews(Image image, ViewExtractor extractor, Points probes) {
        this.image = image;
        this.extractor = extractor;
        this.probes = probes;
    }

    static SceneViews measure(Image image, Random random, Workers workers) {
        SceneSample sample = SceneSample.draw(image, random, workers);
        Reduction reduction = Reduction.fit(sample, workers);
        List<Components> patches = sample.patches().stream()
                .map(patch -> reduction.read(new ArrayImage(patch), patch.window(), ALL))
                .toList();
        ViewExtractor extractor = ViewExtractor.fit(reduction, patches);
        List<Points> rows = new ArrayList<>();
        for (Components patch : patches) {
            ViewStack stack = extractor.extract(patch, ALL);
            for (int y = 0; y < stack.valid().length; y++) {
                boolean[] valid = stack.valid()[y];
                rows.add(stack.row(y)
                        .select(IntStream.range(0, valid.length)
                                .filter(x -> valid[x])
                                .toArray()));
            }
        }
        return new SceneViews(image, extractor, Points.join(rows).thinned(PROBES));
    }

    ViewExtractor extractor() {
        return extractor;
    }

    /** Unlabelled pixels that stand for the scene. */
    Points probes() {
        return probes;
    }

    Points at(List<Pixel> pixels, Workers workers) {
        known.keySet().retainAll(Set.copyOf(pixels));
        int side = Tiling.tiles(image.bounds()).size() == 1 ? Tiling.SIDE : CELL;
        Map<Pixel, List<Pixel>> byCorner = new TreeMap<>();
        for (Pixel pixel : pixels) {
            if (!known.containsKey(pixel)) {
                Pixel corner = new Pixel(pixel.x() / side * side, pixel.y() / side * side);
                byCorner.computeIfAbsent(corner, unused -> new ArrayList<>()).add(pixel);
            }
        }
        var cells = List.copyOf(byCorner.entrySet());
        workers.stream(
                "Reading the labelled pixels",
                cells.size(),
                i -> extract(cells.get(i).getKey(), side, cells.get(i).getValue()),
                known::putAll);
        return Points.join(pixels.stream()
                .map(pixel -> Objects.requireNonNull(known.get(pixel)))
                .toList());
    }

    private Map<Pixel, Points> extract(Pixel corner, int side, List<Pixel> pixels) {
        Window window = new Window(corner.x(), corner.y(), side, side).grow(ViewExtractor.MARGIN, image.bounds());
        ViewStack stack = extractor.extract(image, window, ALL);
        Map<Pixel, Points> found = new HashMap<>();
        for (Pixel pixel : pixels) {
            found.put(pixel, stack.pixel(pixel.x() - window.x(), pixel.y() - window.y()));
        }
        return found;
    }
}
