package org.geomlr.engine.image;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads the values of scattered pixels without reading much around them. */
public final class Spectra {
    private static final int CELL = 16;

    private Spectra() {}

    /** One spectrum for each pixel, in their order; an empty array where the pixel is missing. */
    public static float[][] at(Image image, List<Pixel> pixels) {
        float[][] spectra = new float[pixels.size()][];
        for (List<Integer> members : byCell(pixels)) {
            Tile tile = image.read(around(members.stream().map(pixels::get).toList()));
            for (int i : members) {
                int index = tile.window().index(pixels.get(i).x(), pixels.get(i).y());
                spectra[i] = tile.valid()[index] ? tile.pixel(index) : new float[0];
            }
        }
        return spectra;
    }

    /** The smallest window that holds some pixels. */
    public static Window around(List<Pixel> pixels) {
        int left = Integer.MAX_VALUE;
        int top = Integer.MAX_VALUE;
        int right = 0;
        int bottom = 0;
        for (Pixel pixel : pixels) {
            left = Math.min(left, pixel.x());
            top = Math.min(top, pixel.y());
            right = Math.max(right, pixel.x() + 1);
            bottom = Math.max(bottom, pixel.y() + 1);
        }
        return new Window(left, top, right - left, bottom - top);
    }

    /** Indices grouped by small cell, the cells of one tile together, so that a file's blocks are visited in turn. */
    private static Collection<List<Integer>> byCell(List<Pixel> pixels) {
        int perTile = Tiling.SIDE / CELL;
        Comparator<Pixel> byTile = Comparator.comparing(cell -> new Pixel(cell.x() / perTile, cell.y() / perTile));
        Map<Pixel, List<Integer>> cells = new TreeMap<>(byTile.thenComparing(Comparator.naturalOrder()));
        for (int i = 0; i < pixels.size(); i++) {
            Pixel cell = new Pixel(pixels.get(i).x() / CELL, pixels.get(i).y() / CELL);
            cells.computeIfAbsent(cell, unused -> new ArrayList<>()).add(i);
        }
        return cells.values();
    }
}
