package org.geomlr.engine.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.math.Spread;

/** Square patches from a few of an image's blocks, from which its statistics are taken. A small image is taken whole. */
record SceneSample(List<Tile> patches) {
    private static final int BLOCKS = 16;
    private static final int PATCHES = 96;
    private static final int PATCHES_A_STRIP = 24;
    private static final int MAX_SIDE = 24;
    private static final int MAX_VALUES = 12 << 20;

    static SceneSample draw(Image image, Random random, Workers workers) {
        int side = side(image);
        List<Tile> patches = new ArrayList<>();
        int tried = 0;
        // Where most of the image is missing, further blocks replace the empty ones.
        for (int wanted = BLOCKS; patches.size() < PATCHES * 3 / 4; wanted *= 2) {
            List<Window> blocks = image.scatteredBlocks(wanted);
            List<Window> cells = new ArrayList<>();
            blocks.stream().skip(tried).forEach(block -> cells.addAll(block.split(side, side)));
            Collections.shuffle(cells, random);
            fill(patches, cells, image, workers);
            tried = blocks.size();
            if (tried < wanted) {
                break;
            }
        }
        return new SceneSample(patches);
    }

    private static int side(Image image) {
        return (int) Math.max(2, Math.min(MAX_SIDE, Math.sqrt(MAX_VALUES / (double) PATCHES / image.bands())));
    }

    /** This sample and the patches that hold some of these valid pixels. */
    SceneSample with(Image image, List<Pixel> pixels) {
        int side = side(image);
        Stream<Tile> more = Arrays.stream(Spread.indices(pixels.size(), PATCHES / 3))
                .mapToObj(pixels::get)
                .map(at -> new Window(at.x() / side * side, at.y() / side * side, side, side).intersect(image.bounds()))
                .distinct()
                .map(image::read);
        return new SceneSample(Stream.concat(patches.stream(), more).toList());
    }

    private static void fill(List<Tile> patches, List<Window> cells, Image image, Workers workers) {
        for (int from = 0; from < cells.size() && patches.size() < PATCHES * 3 / 4; ) {
            int to = Math.min(cells.size(), from + PATCHES - patches.size());
            List<Window> windows = new ArrayList<>(cells.subList(from, to));
            windows.sort(Comparator.comparingInt(Window::y).thenComparingInt(Window::x));
            workers.map("Sampling the image", windows.size(), i -> image.read(windows.get(i))).stream()
                    .filter(patch -> indicesOf(patch.valid()).length > 0)
                    .forEach(patches::add);
            from = to;
        }
    }

    List<PatchStrip> strips() {
        return IntStream.range(0, (patches.size() - 1) / PATCHES_A_STRIP + 1)
                .mapToObj(s -> PatchStrip.of(
                        patches.subList(s * PATCHES_A_STRIP, Math.min(patches.size(), (s + 1) * PATCHES_A_STRIP))))
                .toList();
    }

    /** The spectra of at most so many valid pixels, evenly over the patches, one column a pixel. */
    float[][] spectra(int most) {
        return gather(patches.stream().map(patch -> indicesOf(patch.valid())).toList(), most);
    }

    /**
     * The spectra of at most so many pairs of valid neighbours: those of the first pixels, and of the second. Identical
     * neighbours are left out: they come from resampling or saturation, and say nothing of noise.
     */
    float[][][] neighbours(int most) {
        List<int[]> firsts = new ArrayList<>();
        List<int[]> seconds = new ArrayList<>();
        for (Tile patch : patches) {
            int width = patch.window().width();
            IntStream.Builder first = IntStream.builder();
            IntStream.Builder second = IntStream.builder();
            for (int index : indicesOf(patch.valid())) {
                if ((index + 1) % width > 0 && differ(patch, index, index + 1)) {
                    first.add(index);
                    second.add(index + 1);
                }
                if (index + width < patch.valid().length && differ(patch, index, index + width)) {
                    first.add(index);
                    second.add(index + width);
                }
            }
            firsts.add(first.build().toArray());
            seconds.add(second.build().toArray());
        }
        return new float[][][] {gather(firsts, most), gather(seconds, most)};
    }

    /** Thins some indices of each patch, and gives their spectra. */
    private float[][] gather(List<int[]> indices, int most) {
        int[] chosen =
                Spread.indices(indices.stream().mapToInt(own -> own.length).sum(), most);
        float[][] spectra = new float[patches.get(0).planes().length][chosen.length];
        for (int p = 0, start = 0, from = 0; p < patches.size(); p++) {
            int[] own = indices.get(p);
            int to = from;
            for (; to < chosen.length && chosen[to] < start + own.length; to++) {
                chosen[to] = own[chosen[to] - start];
            }
            for (int b = 0; b < spectra.length; b++) {
                gather(patches.get(p).planes()[b], chosen, from, to, spectra[b]);
            }
            start += own.length;
            from = to;
        }
        return spectra;
    }

    private static void gather(float[] plane, int[] indices, int from, int to, float[] out) {
        for (int i = from; i < to; i++) {
            out[i] = plane[indices[i]];
        }
    }

    static int[] indicesOf(boolean[] valid) {
        int[] indices = new int[valid.length];
        int count = 0;
        for (int i = 0; i < indices.length; i++) {
            if (valid[i]) {
                indices[count++] = i;
            }
        }
        return Arrays.copyOf(indices, count);
    }

    private static boolean differ(Tile patch, int index, int neighbour) {
        for (float[] plane : patch.planes()) {
            if (plane[index] != plane[neighbour]) {
                return patch.valid()[neighbour];
            }
        }
        return false;
    }
}
