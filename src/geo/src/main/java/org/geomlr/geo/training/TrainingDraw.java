package org.geomlr.geo.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.learn.Sample;
import org.geomlr.engine.learn.TrainingSet;
import org.geomlr.geo.Context;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.legend.Palette;
import org.geomlr.geo.rasterize.LabelGrid;
import org.geomlr.geo.rasterize.LabelTile;
import org.geomlr.geo.rasterize.LabelledFeature;
import org.geomlr.geo.text.Words;
import org.geomlr.geo.training.EvenSample.Candidate;

/** One pass over the labelled tiles that counts their pixels and keeps a bounded sample of them. */
final class TrainingDraw {
    /** Only cells of this side that hold a label are read from the image. */
    private static final int CELL = 32;

    /** The pixels of one group in one tile: how many there are, and the first by lot. */
    private record Patch(int code, int size, List<Candidate> first) {}

    private record Harvest(List<Patch> patches, long conflicts, long missing) {}

    private final LabelGrid labels;
    private final Image image;
    private final int budget;
    private final long seed;
    private final Map<Integer, EvenSample> samples = new TreeMap<>();
    private final Map<Integer, Long> sizes = new TreeMap<>();
    private final int[] groupOfFeature;
    private long conflicts;
    private long missing;

    TrainingDraw(LabelGrid labels, Image image, int budget, long seed, Context context) {
        this.groupOfFeature = labels.groups(context);
        this.labels = labels;
        this.image = image;
        this.budget = budget;
        this.seed = seed;
    }

    TrainingPixels run(String labelsName, Context context) {
        List<Window> tiles = Tiling.tiles(image.bounds());
        context.workers().stream(
                "Reading the training pixels",
                tiles.size(),
                t -> labels.read(tiles.get(t)).map(this::harvest),
                found -> found.ifPresent(this::add));
        List<MapClass> classes = Palette.complete(labels.legend()).classes();
        Legend present = new Legend(
                classes.stream().filter(c -> sizes.containsKey(c.code())).toList());
        if (present.size() < 2) {
            throw tooFewClasses(labelsName, present);
        }
        if (missing > 0) {
            context.notice("Left out " + Words.count(missing, "labelled pixel") + " where the image has no data.");
        }
        if (conflicts > 0) {
            context.notice("Left out " + Words.count(conflicts, "pixel") + " claimed by two classes.");
        }
        classes.stream()
                .filter(c -> !sizes.containsKey(c.code()))
                .forEach(c -> context.notice(
                        "The class " + c.name() + " has no valid pixel on the image, so it is not in the map."));
        tellOfLonePixels(present, context);
        return select(present);
    }

    /** Where every class has one pixel, that is the plan and no slip. */
    private void tellOfLonePixels(Legend present, Context context) {
        List<String> lone = present.classes().stream()
                .filter(c -> sizes.getOrDefault(c.code(), 0L) == 1)
                .map(c -> '"' + c.name() + '"')
                .toList();
        if (!lone.isEmpty() && lone.size() < present.size()) {
            context.notice((lone.size() == 1
                            ? "The class " + lone.get(0) + " has one pixel"
                            : "The classes " + Words.some(lone) + " have one pixel each")
                    + ", which is little to learn from and too few to test. Label more.");
        }
    }

    private InputException tooFewClasses(String labelsName, Legend present) {
        String found = present.size() == 0
                ? "no class has"
                : "only the class " + present.get(0).name() + " has";
        String lost = missing + conflicts == 0
                ? ""
                : " (" + Words.count(missing, "labelled pixel") + " on no-data, " + Words.number(conflicts)
                        + " claimed by two classes)";
        return new InputException("In " + labelsName + ", " + found + " valid pixels on the image" + lost
                + ". A map needs at least two classes: label another, or check the class field.");
    }

    private Harvest harvest(LabelTile tile) {
        Window window = tile.window();
        Map<Long, List<Candidate>> groups = new HashMap<>();
        long onNoData = 0;
        for (Window cell : window.split(CELL, CELL)) {
            boolean[] valid = null;
            for (int y = cell.y(); y < cell.bottom(); y++) {
                for (int x = cell.x(), i = window.index(x, y); x < cell.right(); x++, i++) {
                    if (tile.codes()[i] < 0) {
                        continue;
                    }
                    valid = valid == null ? image.read(cell).valid() : valid;
                    if (valid[cell.index(x, y)]) {
                        long group = tile.groups()[i] < 0 ? tile.groups()[i] : groupOfFeature[(int) tile.groups()[i]];
                        groups.computeIfAbsent(group, unused -> new ArrayList<>())
                                .add(new Candidate(new Pixel(x, y), group, EvenSample.lot(x, y, seed)));
                    } else {
                        onNoData++;
                    }
                }
            }
        }
        List<Patch> patches =
                groups.values().stream().map(pixels -> patch(tile, pixels)).toList();
        return new Harvest(
                patches,
                Arrays.stream(tile.codes())
                        .filter(code -> code == LabelTile.CONFLICT)
                        .count(),
                onNoData);
    }

    private Patch patch(LabelTile tile, List<Candidate> pixels) {
        Pixel any = pixels.get(0).pixel();
        return new Patch(
                tile.codes()[tile.window().index(any.x(), any.y())],
                pixels.size(),
                pixels.stream()
                        .sorted(Comparator.comparingLong(Candidate::lot))
                        .limit(budget)
                        .toList());
    }

    private void add(Harvest harvest) {
        conflicts += harvest.conflicts();
        missing += harvest.missing();
        for (Patch patch : harvest.patches()) {
            sizes.merge(patch.code(), (long) patch.size(), Long::sum);
            samples.computeIfAbsent(patch.code(), code -> new EvenSample(budget))
                    .offer(patch.first());
        }
    }

    /** Samples and groups are numbered by position in the image, which no file format or feature order changes. */
    private TrainingPixels select(Legend present) {
        record Chosen(Candidate candidate, int label) {}
        long[] labelled = sizes.values().stream().mapToLong(Long::longValue).toArray();
        int[] quotas = EvenSample.quotas(labelled, budget);
        List<EvenSample> byLabel = List.copyOf(samples.values());
        List<Chosen> chosen = IntStream.range(0, quotas.length)
                .boxed()
                .flatMap(k -> byLabel.get(k).take(quotas[k]).stream().map(c -> new Chosen(c, k)))
                .sorted(Comparator.comparing(c -> c.candidate().pixel()))
                .toList();
        List<LabelledFeature> all = labels.features();
        Map<List<Long>, Integer> numbers = new HashMap<>();
        Map<Integer, LabelledFeature> features = new TreeMap<>();
        List<Sample> set = new ArrayList<>();
        for (Chosen one : chosen) {
            long group = one.candidate().group();
            int number = numbers.computeIfAbsent(List.of(group, (long) one.label()), key -> numbers.size());
            if (group >= 0) {
                features.put(number, all.get((int) group));
            }
            set.add(new Sample(one.candidate().pixel(), one.label(), number));
        }
        return new TrainingPixels(present, new TrainingSet(present.size(), set), labelled, features);
    }
}
