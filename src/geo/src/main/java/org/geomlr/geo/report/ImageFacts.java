package org.geomlr.geo.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.Context;
import org.geomlr.geo.compose.ComposedImage;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.rasterize.LabelGrid;
import org.geomlr.geo.rasterize.LabelTile;
import org.geomlr.geo.rasterize.LabelledFeature;
import org.geomlr.geo.scene.BandRanges;
import org.geomlr.geo.scene.BandSurvey;
import org.geomlr.geo.scene.MissingValues;
import org.geomlr.geo.scene.ScatteredBlocks;
import org.jspecify.annotations.Nullable;

/** What a job would see of an image and its labels, found without learning. */
public final class ImageFacts {
    /** An image with more values is counted in a sample of blocks. */
    private static final long COUNTED_VALUES = 100_000_000;

    private static final int BLOCK = 256;
    private static final int SAMPLED_BLOCKS = 48;

    /** The labelled pixels of one class that have every band, some, and none. */
    record ClassCount(MapClass mapClass, long features, long whole, long withGaps, long missing) {}

    /** Counts of pixels in the area, and of each band's values there. */
    static final class Tally {
        final DoubleSummaryStatistics[] bands;
        long seen;
        long pixels;
        long missing;
        long withGaps;
        long clouded;

        Tally(int count) {
            bands = Stream.generate(DoubleSummaryStatistics::new).limit(count).toArray(DoubleSummaryStatistics[]::new);
        }

        void add(Tally other) {
            IntStream.range(0, bands.length).forEach(b -> bands[b].combine(other.bands[b]));
            seen += other.seen;
            pixels += other.pixels;
            missing += other.missing;
            withGaps += other.withGaps;
            clouded += other.clouded;
        }
    }

    final ComposedImage image;
    final Grid grid;
    final BandSurvey survey;
    final Tally tally;
    final boolean estimated;
    final List<ClassCount> classes;
    final int[] usable;

    /** @param bands such as {@code 1-5,7}; null for all */
    public ImageFacts(ComposedImage image, @Nullable String bands, @Nullable Labels labels, Context context) {
        Window window = image.area().window();
        this.image = image;
        this.grid = image.grid().part(window);
        this.survey = new BandSurvey(image, BandRanges.parse(bands, image), context.workers());
        this.usable = survey.usable();
        int count = image.bands().size();
        ScatteredBlocks blocks = new ScatteredBlocks(List.of(window), count > 64 ? BLOCK / 4 : BLOCK);
        this.estimated =
                (long) window.width() * window.height() * count > COUNTED_VALUES && blocks.size() > SAMPLED_BLOCKS;
        List<Window> counted = new ArrayList<>(blocks.first(estimated ? SAMPLED_BLOCKS : Integer.MAX_VALUE));
        counted.sort(Comparator.comparingInt(Window::y).thenComparingInt(Window::x));
        this.tally = new Tally(count);
        context.workers().stream("Counting pixels", counted.size(), i -> count(counted.get(i)), tally::add);
        this.classes =
                labels == null ? List.of() : count(new LabelGrid(labels, image.grid(), context), context.workers());
    }

    private Tally count(Window window) {
        Tally own = new Tally(image.bands().size());
        BitSet outside = image.area().outside(window);
        float[][] planes = read(window, IntStream.range(0, own.bands.length).toArray());
        for (int b = 0; b < planes.length; b++) {
            Band band = image.bands().get(b);
            for (int i = 0; i < window.size(); i++) {
                if (!Float.isNaN(planes[b][i]) && !outside.get(i)) {
                    own.bands[b].accept(planes[b][i] * band.scale() + band.offset());
                }
            }
        }
        int[] present = present(Arrays.stream(usable).mapToObj(b -> planes[b]).toArray(float[][]::new), window);
        BitSet clouded = image.clouded(window);
        clouded.andNot(outside);
        own.seen = window.size();
        own.clouded = clouded.cardinality();
        for (int i = outside.nextClearBit(0); i < present.length; i = outside.nextClearBit(i + 1)) {
            own.pixels++;
            own.missing += present[i] == 0 ? 1 : 0;
            own.withGaps += present[i] > 0 && present[i] < usable.length ? 1 : 0;
        }
        return own;
    }

    private List<ClassCount> count(LabelGrid labels, Workers workers) {
        Map<Integer, long[]> counts = new HashMap<>();
        List<Window> tiles = Tiling.tiles(image.grid().bounds());
        workers.stream(
                "Reading the labelled pixels",
                tiles.size(),
                t -> labels.read(tiles.get(t)).map(this::count).orElse(Map.of()),
                found -> found.forEach((code, own) -> {
                    long[] all = counts.computeIfAbsent(code, unused -> new long[3]);
                    Arrays.setAll(all, k -> all[k] + own[k]);
                }));
        Map<Integer, Long> features =
                labels.features().stream().collect(Collectors.groupingBy(LabelledFeature::code, Collectors.counting()));
        return labels.legend().classes().stream()
                .map(c -> {
                    long[] own = counts.getOrDefault(c.code(), new long[3]);
                    return new ClassCount(c, features.getOrDefault(c.code(), 0L), own[0], own[1], own[2]);
                })
                .toList();
    }

    /** By code, the pixels with every band, some and none. Only cells that hold a label are read. */
    private Map<Integer, long[]> count(LabelTile tile) {
        Map<Integer, long[]> counts = new HashMap<>();
        for (Window cell : tile.window().split(32, 32)) {
            int[] codes = new int[cell.size()];
            tile.window().copy(tile.codes(), cell, codes);
            if (Arrays.stream(codes).anyMatch(code -> code >= 0)) {
                int[] present = present(read(cell, usable), cell);
                for (int i = 0; i < codes.length; i++) {
                    if (codes[i] >= 0) {
                        int kind = present[i] == 0 ? 2 : present[i] < usable.length ? 1 : 0;
                        counts.computeIfAbsent(codes[i], unused -> new long[3])[kind]++;
                    }
                }
            }
        }
        return counts;
    }

    private float[][] read(Window window, int[] bands) {
        float[][] planes = image.read(window, bands);
        IntStream.range(0, bands.length)
                .forEach(b -> MissingValues.of(image.bands().get(bands[b])).toNan(planes[b]));
        return planes;
    }

    /** How many of the planes each pixel has. */
    private static int[] present(float[][] planes, Window window) {
        int[] present = new int[window.size()];
        for (float[] plane : planes) {
            for (int i = 0; i < present.length; i++) {
                present[i] += Float.isNaN(plane[i]) ? 0 : 1;
            }
        }
        return present;
    }

    /** A count of the tally, for the whole map. */
    long scaled(long count) {
        return estimated ? Math.round(count * ((double) grid.width() * grid.height() / tally.seen)) : count;
    }

    double share(long count) {
        return count / (double) tally.pixels;
    }
}
