package org.geomlr.engine.select;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geomlr.engine.image.Pixel;

/** Admits pixels one by one, unless they lie nearer than a distance to one that it has admitted. */
final class Spacing {
    private final int distance;
    private final Map<Pixel, List<Pixel>> cells = new HashMap<>();

    Spacing(int distance) {
        this.distance = Math.max(1, distance);
    }

    boolean admit(Pixel pixel) {
        int column = pixel.x() / distance;
        int row = pixel.y() / distance;
        for (int y = row - 1; y <= row + 1; y++) {
            for (int x = column - 1; x <= column + 1; x++) {
                for (Pixel other : cells.getOrDefault(new Pixel(x, y), List.of())) {
                    if (Math.hypot(other.x() - pixel.x(), other.y() - pixel.y()) < distance) {
                        return false;
                    }
                }
            }
        }
        cells.computeIfAbsent(new Pixel(column, row), unused -> new ArrayList<>())
                .add(pixel);
        return true;
    }
}
