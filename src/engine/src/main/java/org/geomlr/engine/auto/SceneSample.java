package org.geomlr.engine.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;

/** Square patches from all over an image, from which its statistics are taken. A small image is taken whole. */
record SceneSample(List<Tile> patches) {
    private static final int PATCHES = 48;
    private static final int MAX_SIDE = 32;
    private static final int MAX_VALUES = 12 << 20;

    static SceneSample draw(Image image, Random random, Workers workers) {
        int side = (int) Math.max(2, Math.min(MAX_SIDE, Math.sqrt(MAX_VALUES / (double) PATCHES / image.bands())));
        Window bounds = image.bounds();
        long columns = (bounds.width() - 1) / side + 1L;
        long cells = columns * ((bounds.height() - 1) / side + 1);
        Set<Long> tried = new HashSet<>();
        List<Tile> patches = new ArrayList<>();
        // Where most of the image is missing, further rounds replace the empty patches.
        while (patches.size() < PATCHES * 3 / 4 && tried.size() < cells) {
            List<Window> windows = new ArrayList<>();
            while (windows.size() < PATCHES - patches.size() && tried.size() < cells) {
                long cell = random.nextLong(cells);
                if (tried.add(cell)) {
                    int x = (int) (cell % columns) * side;
                    int y = (int) (cell / columns) * side;
                    windows.add(new Window(x, y, side, side).intersect(bounds));
                }
            }
            windows.sort(Comparator.comparingInt(Window::y).thenComparingInt(Window::x));
            workers.map("Sampling the image", windows.size(), i -> image.read(windows.get(i))).stream()
                    .filter(patch -> validIndices(patch).length > 0)
                    .forEach(patches::add);
        }
        return new SceneSample(patches);
    }

    /** The spectra of at most so many valid pixels, evenly over the patches, one row a pixel. */
    float[][] spectra(int most) {
        List<int[]> pixels = new ArrayList<>();
        for (int p = 0; p < patches.size(); p++) {
            for (int index : validIndices(patches.get(p))) {
                pixels.add(new int[] {p, index});
            }
        }
        return Arrays.stream(Spread.indices(pixels.size(), most))
                .mapToObj(pixels::get)
                .map(pixel -> patches.get(pixel[0]).pixel(pixel[1]))
                .toArray(float[][]::new);
    }

    /**
     * At most so many half-differences between valid neighbours, one row a pair. Identical neighbours are left out: they come
     * from resampling or saturation, and say nothing of noise.
     */
    float[][] halfDifferences(int most) {
        List<int[]> pairs = new ArrayList<>();
        for (int p = 0; p < patches.size(); p++) {
            Tile patch = patches.get(p);
            int width = patch.window().width();
            for (int index : validIndices(patch)) {
                if ((index + 1) % width > 0 && differ(patch, index, index + 1)) {
                    pairs.add(new int[] {p, index, index + 1});
                }
                if (index + width < patch.valid().length && differ(patch, index, index + width)) {
                    pairs.add(new int[] {p, index, index + width});
                }
            }
        }
        return Arrays.stream(Spread.indices(pairs.size(), most))
                .mapToObj(pairs::get)
                .map(pair -> difference(patches.get(pair[0]), pair[1], pair[2]))
                .toArray(float[][]::new);
    }

    static int[] validIndices(Tile patch) {
        int[] indices = new int[patch.valid().length];
        int count = 0;
        for (int i = 0; i < indices.length; i++) {
            if (patch.valid()[i]) {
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

    private static float[] difference(Tile patch, int index, int neighbour) {
        float[] difference = new float[patch.planes().length];
        for (int b = 0; b < difference.length; b++) {
            difference[b] = patch.planes()[b][index] / 2 - patch.planes()[b][neighbour] / 2;
        }
        return difference;
    }
}
