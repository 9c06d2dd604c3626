package org.geomlr.engine.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Spectra;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.math.Spread;

/** All that learning needs of one image, whatever the labels. It remembers the pixels that it was last asked for. */
public final class SceneViews {
    private static final int PROBES = 1000;

    /** So many of the labels may be wild by chance. */
    private static final double STRAY_SHARE = 0.1;

    /** A pixel's views come from its square of this grid, so they do not depend on which other pixels are labelled. */
    private static final int SQUARE = 64;

    private final Image image;
    private final SceneSample sample;
    private final ViewExtractor extractor;
    private final Points probes;
    private final Map<Pixel, Points> known = new HashMap<>();

    private SceneViews(Image image, SceneSample sample, ViewExtractor extractor, Points probes) {
        this.sample = sample;
        this.image = image;
        this.extractor = extractor;
        this.probes = probes;
    }

    /** From an image that has a valid pixel. */
    public static SceneViews measure(Image image, Random random, Workers workers) {
        return measure(image, SceneSample.draw(image, random, workers), workers);
    }

    /**
     * These views, or new ones if the sample missed the ground that some labels lie on, as it may an island's in the sea.
     * Their values would else all be cut to one.
     */
    public SceneViews covering(List<Pixel> labelled, Workers workers) {
        List<Pixel> outside = Arrays.stream(extractor.outliers(Spectra.at(image, labelled)))
                .mapToObj(labelled::get)
                .toList();
        return outside.size() <= STRAY_SHARE * labelled.size()
                ? this
                : measure(image, sample.with(image, outside), workers);
    }

    private static SceneViews measure(Image image, SceneSample sample, Workers workers) {
        List<PatchStrip> strips = sample.strips();
        ViewExtractor extractor = ViewExtractor.fit(sample, strips, workers);
        List<int[]> valid = strips.stream()
                .map(strip -> SceneSample.indicesOf(strip.valid()))
                .toList();
        double share = PROBES
                / (double) valid.stream().mapToInt(indices -> indices.length).sum();

        List<Points> probes = workers.map("Measuring the image", strips.size(), p -> {
            Window bounds = strips.get(p).bounds();
            int[] indices = valid.get(p);
            List<Pixel> pixels = Arrays.stream(Spread.indices(indices.length, (int) Math.ceil(share * indices.length)))
                    .mapToObj(i -> new Pixel(indices[i] % bounds.width(), indices[i] / bounds.width()))
                    .toList();
            return extractor.at(strips.get(p), bounds, pixels);
        });
        return new SceneViews(image, sample, extractor, Points.join(probes));
    }

    public ViewExtractor extractor() {
        return extractor;
    }

    /** Unlabelled pixels that stand for the scene. */
    public Points probes() {
        return probes;
    }

    public Points at(List<Pixel> pixels, Workers workers) {
        known.keySet().retainAll(Set.copyOf(pixels));
        int side = Tiling.tiles(image.bounds()).size() == 1 ? Tiling.SIDE : SQUARE;
        // Tile by tile, so that a file's blocks are visited in turn.
        Comparator<Pixel> byTile = Comparator.comparing(at -> new Pixel(at.x() / Tiling.SIDE, at.y() / Tiling.SIDE));
        Map<Pixel, List<Pixel>> byCorner = new TreeMap<>(byTile.thenComparing(Comparator.naturalOrder()));
        for (Pixel pixel : pixels) {
            if (!known.containsKey(pixel)) {
                Pixel corner = new Pixel(pixel.x() / side * side, pixel.y() / side * side);
                byCorner.computeIfAbsent(corner, unused -> new ArrayList<>()).add(pixel);
            }
        }
        var squares = List.copyOf(byCorner.entrySet());
        workers.stream(
                "Reading the labelled pixels",
                squares.size(),
                i -> extract(squares.get(i).getKey(), side, squares.get(i).getValue()),
                known::putAll);
        return Points.join(pixels.stream()
                .map(pixel -> Objects.requireNonNull(known.get(pixel)))
                .toList());
    }

    private Map<Pixel, Points> extract(Pixel corner, int side, List<Pixel> pixels) {
        Points points = extractor.at(image, new Window(corner.x(), corner.y(), side, side), pixels);
        Map<Pixel, Points> found = new HashMap<>();
        for (int i = 0; i < pixels.size(); i++) {
            found.put(pixels.get(i), points.select(new int[] {i}));
        }
        return found;
    }
}
