package org.geomlr.geo.rasterize;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.scene.ClassRaster;

/** How much of a label raster each value covers, and what it borders on. */
final class ValueTally {
    private static final int NONE = ClassRaster.NONE;

    /** How far lossy compression makes neighbours in a flat area differ. */
    private static final int GRAIN = 8;

    private static final class Count {
        long pixels;
        long onRim;

        /** Sides shared with another value, and with no-data. */
        long besideOthers;

        long besideNone;

        /** Whether it fills some square of two by two. */
        boolean solid;

        /** As a colour, the pixels whose neighbours to the right and below are of nearly its shade. */
        long flat;
    }

    private final Map<Integer, Count> counts = new HashMap<>();
    private long rim;

    /** Sides between tiles are not counted. */
    void add(int[] values, Window window, Window bounds) {
        int width = window.width();
        Count count = new Count();
        for (int i = 0, last = NONE; i < values.length; i++) {
            int value = values[i];
            if (value == NONE) {
                continue;
            }
            if (value != last) {
                count = counts.computeIfAbsent(value, unused -> new Count());
                last = value;
            }
            int x = i % width;
            boolean right = x + 1 < width;
            boolean below = i + width < values.length;
            count.pixels++;
            side(count, value, x > 0 ? values[i - 1] : value);
            side(count, value, right ? values[i + 1] : value);
            side(count, value, i >= width ? values[i - width] : value);
            side(count, value, below ? values[i + width] : value);
            count.solid |= right
                    && below
                    && values[i + 1] == value
                    && values[i + width] == value
                    && values[i + width + 1] == value;
            count.flat += right && below && isAlike(value, values[i + 1]) && isAlike(value, values[i + width]) ? 1 : 0;
            int column = window.x() + x;
            int row = window.y() + i / width;
            if (column == 0 || row == 0 || column == bounds.width() - 1 || row == bounds.height() - 1) {
                count.onRim++;
                rim++;
            }
        }
    }

    private static boolean isAlike(int color, int other) {
        return color == other || (other != NONE && distance(color, other) <= GRAIN);
    }

    /** The greatest difference of two colours in any channel. */
    static int distance(int a, int b) {
        int most = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            most = Math.max(most, Math.abs((a >> shift & 0xff) - (b >> shift & 0xff)));
        }
        return most;
    }

    private static void side(Count count, int value, int neighbour) {
        if (neighbour == NONE) {
            count.besideNone++;
        } else if (neighbour != value) {
            count.besideOthers++;
        }
    }

    /** The commonest first. */
    List<Integer> values() {
        return counts.keySet().stream()
                .sorted(Comparator.comparingLong((Integer value) -> -pixels(value))
                        .thenComparing(value -> value))
                .toList();
    }

    int size() {
        return counts.size();
    }

    long pixels(int value) {
        return of(value).pixels;
    }

    /** Of the pixels that have a value. */
    double share(int value) {
        return pixels(value)
                / (double) counts.values().stream().mapToLong(c -> c.pixels).sum();
    }

    double shareOfRim(int value) {
        return rim == 0 ? 0 : of(value).onRim / (double) rim;
    }

    long flat(int value) {
        return of(value).flat;
    }

    boolean isSolid(int value) {
        return of(value).solid;
    }

    /** Whether no-data lies next to any value. */
    boolean hasNoData() {
        return counts.values().stream().anyMatch(c -> c.besideNone > 0);
    }

    /** The share of all other values' outlines that runs along this one. Near 1, they are islands in it. */
    double enclosure(int value) {
        Count own = of(value);
        long outlines = counts.values().stream()
                        .mapToLong(c -> c.besideOthers + c.besideNone)
                        .sum()
                - own.besideOthers
                - own.besideNone;
        return outlines == 0 ? 0 : own.besideOthers / (double) outlines;
    }

    private Count of(int value) {
        return counts.getOrDefault(value, new Count());
    }
}
