package org.geomlr.geo.mapping;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.GroundArea;
import org.geomlr.geo.scene.ClassRaster;
import org.jspecify.annotations.Nullable;

/** Counts the pixels of each class code and their true area on the ground. */
public final class AreaTally {
    /** Where pixel area varies, it is worked out once for each square of this side. */
    private static final int STEP = 16;

    private static final double SQUARE_METRES_PER_HECTARE = 10_000;

    /** A class's share of the map; the area is NaN where the map has no coordinate system. */
    public record Extent(long pixels, double hectares) {
        public Extent plus(Extent other) {
            return new Extent(pixels + other.pixels, hectares + other.hectares);
        }
    }

    private final @Nullable GroundArea ground;
    private final SortedMap<Integer, Extent> totals = new TreeMap<>();

    public AreaTally(Grid grid) {
        ground = GroundArea.of(grid).orElse(null);
    }

    /** Adds a tile, given the code at each index of its window, or a negative number for none. */
    public void add(Window window, IntUnaryOperator codeAt) {
        boolean uniform = ground == null || ground.isUniform();
        long[] counts = new long[Legend.MAX_CLASSES];
        for (Window cell : uniform ? List.of(window) : window.split(STEP, STEP)) {
            for (int y = cell.y(); y < cell.bottom(); y++) {
                for (int i = window.index(cell.x(), y), end = i + cell.width(); i < end; i++) {
                    int code = codeAt.applyAsInt(i);
                    if (code >= counts.length) {
                        counts = Arrays.copyOf(counts, 2 * code);
                    }
                    if (code >= 0) {
                        counts[code]++;
                    }
                }
            }
            flush(counts, hectaresPerPixel(cell));
        }
    }

    private double hectaresPerPixel(Window cell) {
        if (ground == null) {
            return Double.NaN;
        }
        double beforeMiddle = ground.pixel(cell.x() + (cell.width() - 1) / 2, cell.y() + (cell.height() - 1) / 2);
        double afterMiddle = ground.pixel(cell.x() + cell.width() / 2, cell.y() + cell.height() / 2);
        return (beforeMiddle + afterMiddle) / 2 / SQUARE_METRES_PER_HECTARE;
    }

    private void flush(long[] counts, double hectares) {
        for (int code = 0; code < counts.length; code++) {
            if (counts[code] > 0) {
                totals.merge(code, new Extent(counts[code], counts[code] * hectares), Extent::plus);
                counts[code] = 0;
            }
        }
    }

    /** The codes that were met, in order. */
    public Set<Integer> codes() {
        return Collections.unmodifiableSet(totals.keySet());
    }

    public Extent of(int code) {
        return totals.getOrDefault(code, new Extent(0, ground == null ? Double.NaN : 0));
    }

    public long pixels() {
        return totals.values().stream().mapToLong(Extent::pixels).sum();
    }

    public double hectares() {
        return totals.values().stream().mapToDouble(Extent::hectares).sum();
    }

    /** The whole of a map of classes, in one pass. */
    public static AreaTally of(ClassRaster map, Workers workers) {
        AreaTally tally = new AreaTally(map.source().grid());
        List<Window> tiles = Tiling.tiles(map.source().grid().bounds());
        workers.stream(
                "Counting the map's classes",
                tiles.size(),
                t -> Map.entry(tiles.get(t), map.read(tiles.get(t))),
                tile -> {
                    int[] codes = tile.getValue();
                    tally.add(tile.getKey(), i -> codes[i]);
                    map.requireFewClasses(tally.codes().size());
                });
        return tally;
    }
}
