package org.geomlr.geo.assess;

import static org.geomlr.engine.accuracy.SurveyEstimator.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geomlr.engine.accuracy.SurveyEstimator;
import org.geomlr.engine.accuracy.SurveyEstimator.SampleCell;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.message.Message;
import org.geomlr.geo.mapping.AreaTally;
import org.geomlr.geo.rasterize.LabelGrid;
import org.geomlr.geo.rasterize.LabelledFeature;
import org.geomlr.geo.text.Words;

/** Gathers the scored pixels by stratum and cluster, and settles from them how the sample is to be weighted. */
final class Sampling {
    /** The share of points, or of area, that may differ through rounding before it is remarked on. */
    private static final double TOLERANCE = 0.02;

    private static final int FEW_CLUSTERS = 10;

    /**
     * How the figures are estimated.
     *
     * @param ownStrata whether the strata are other than the map's classes
     */
    record Weighting(SurveyEstimator estimator, boolean ownStrata) {}

    private record CellKey(int stratum, int cluster, int mapped, int reference) {}

    private final LabelGrid reference;
    private final Strata strata;
    private final int[] clusters;
    private final ScoredClasses classes;
    private final PointPattern pattern;
    private final Map<CellKey, Long> counts = new HashMap<>();
    private final long[][] ofRasters;
    private final BitSet onMap = new BitSet();

    Sampling(LabelGrid reference, Strata strata, int[] clusters, ScoredClasses classes, Window bounds) {
        this.reference = reference;
        this.strata = strata;
        this.clusters = clusters;
        this.classes = classes;
        this.ofRasters = new long[classes.legend().size()][classes.legend().size()];
        this.pattern = new PointPattern(bounds);
    }

    /** A pixel counts once, as in the confusion matrix, unless several points of a sample were drawn in it. */
    void add(ComparedTile tile) {
        Window window = tile.window();
        BitSet counted = new BitSet();
        reference.forEachFeaturePixel(window, (feature, i) -> {
            onMap.set(feature);
            int stratum = strata.ofFeature()[feature];
            if (tile.isSample(i) && (stratum != NONE || !counted.get(i))) {
                counted.set(i);
                count(new CellKey(stratum, clusters[feature], tile.mapped()[i], tile.truth()[i]));
                if (clusters[feature] == NONE && tile.mapped()[i] != NONE) {
                    pattern.add(window.x() + i % window.width(), window.y() + i / window.width(), tile.mapped()[i]);
                }
            }
        });
        for (int i = counted.nextClearBit(0); i < window.size(); i = counted.nextClearBit(i + 1)) {
            if (tile.isSample(i) && tile.mapped()[i] != NONE) {
                ofRasters[tile.mapped()[i]][tile.truth()[i]]++;
            }
        }
    }

    private void count(CellKey key) {
        counts.merge(key, 1L, Long::sum);
    }

    /** Asked once, when all tiles are in. */
    Weighting finish(Caveats caveats) {
        List<LabelledFeature> features = reference.features();
        IntStream.range(0, features.size())
                .filter(f -> !onMap.get(f) && strata.ofFeature()[f] != NONE)
                .forEach(f -> count(new CellKey(
                        strata.ofFeature()[f],
                        clusters[f],
                        NONE,
                        classes.indexOfCode(features.get(f).code()))));
        for (int mapped = 0; mapped < ofRasters.length; mapped++) {
            for (int truth = 0; truth < ofRasters.length; truth++) {
                if (ofRasters[mapped][truth] > 0) {
                    counts.merge(new CellKey(NONE, NONE, mapped, truth), ofRasters[mapped][truth], Long::sum);
                }
            }
        }
        List<SampleCell> cells = counts.entrySet().stream()
                .map(entry -> new SampleCell(
                        entry.getKey().stratum(),
                        entry.getKey().cluster(),
                        entry.getKey().mapped(),
                        entry.getKey().reference(),
                        entry.getValue()))
                .toList();
        Weighting weighting = strata.hasSizes() ? asDrawn(cells, caveats) : asIfRandom(cells, caveats);
        int found = weighting.estimator().clusters();
        if (found > 0 && reference.isPoints()) {
            caveats.add("The intervals are those of a sample of " + Words.count(found, "cluster") + "."
                    + (found < FEW_CLUSTERS ? " That is too few to tell how much clusters differ." : ""));
        }
        return weighting;
    }

    private Weighting asDrawn(List<SampleCell> all, Caveats caveats) {
        double[] sizes = strata.sizes();
        List<SampleCell> drawn =
                all.stream().filter(cell -> cell.stratum() != NONE).toList();
        boolean onThisMap = drawn.stream().allMatch(this::isInItsClass) && !hasOtherPixels();
        List<SampleCell> cells = onThisMap
                ? drawn
                : drawn.stream().filter(cell -> sizes[cell.stratum()] > 0).toList();
        caveats.add("The weighted figures and their intervals are those of a stratified random sample"
                + (onThisMap ? " of this map." : " that was drawn on another map, and is weighted by its strata."));
        if (strata.unanswered() > 0) {
            caveats.add("The sample has " + Words.count(strata.unanswered(), "point")
                    + " without an answer. If the hard ones were skipped, the figures flatter the map.");
        }
        long strangers = scored(all) - scored(cells);
        if (strangers > 0) {
            caveats.warn("The weighted figures leave out " + Words.count(strangers, "reference pixel")
                    + " with no stratum, as no part of the random sample.");
        }
        if (onThisMap) {
            return byMappedClass(cells, caveats);
        }
        SurveyEstimator estimator = new SurveyEstimator(cells, sizes);
        caveats.list(
                "Fewer than two samples fall in stratum ",
                IntStream.range(0, sizes.length)
                        .filter(h -> sizes[h] > 0 && estimator.units(h) < 2)
                        .mapToObj(h -> strata.all().get(h).name()),
                ", so the intervals leave out the doubt about that area.");
        double covered = IntStream.range(0, sizes.length)
                        .filter(h -> estimator.units(h) > 0)
                        .mapToDouble(h -> sizes[h])
                        .sum()
                / classes.total(strata.inHectares());
        if (covered < 1 - TOLERANCE) {
            caveats.warn(
                    "The strata in which points were answered cover at most " + Words.percent(covered)
                            + " of the map, and the rest is taken to be like them. To measure it, draw points on this map (",
                    Message.job("sample"),
                    ").");
        }
        return new Weighting(estimator, true);
    }

    private boolean isInItsClass(SampleCell cell) {
        return cell.mapped() != NONE
                && strata.all().get(cell.stratum()).name().equals(Integer.toString(classes.code(cell.mapped())));
    }

    /** Whether the map has a class that is no stratum, or one of another size than the stratum of its code. */
    private boolean hasOtherPixels() {
        List<AreaTally.Extent> mapped = classes.mapped();
        Map<String, Long> pixels = IntStream.range(0, mapped.size())
                .filter(k -> mapped.get(k).pixels() > 0)
                .boxed()
                .collect(Collectors.toMap(
                        k -> Integer.toString(classes.code(k)),
                        k -> mapped.get(k).pixels()));
        List<Stratum> sized = strata.all().stream().filter(Stratum::hasSize).toList();
        return sized.size() != pixels.size()
                || sized.stream().anyMatch(stratum -> stratum.pixels() != pixels.getOrDefault(stratum.name(), 0L));
    }

    private Weighting asIfRandom(List<SampleCell> cells, Caveats caveats) {
        List<SampleCell> drawn = cells.stream()
                .filter(cell -> cell.stratum() != NONE && cell.mapped() != NONE)
                .toList();
        long moved = Math.max(
                outvoted(drawn, SampleCell::stratum, SampleCell::mapped),
                outvoted(drawn, SampleCell::mapped, SampleCell::stratum));
        if (!reference.isPoints()) {
            caveats.add(
                    "The reference is polygons or a raster, not a random sample of points. Its pixels are not independent, so the estimated areas may be biased"
                            + (cells.stream().anyMatch(cell -> cell.cluster() != NONE)
                                    ? ". The intervals count each feature as one cluster, and leave that bias out."
                                    : " and their intervals are too narrow."));
            return byMappedClass(cells, caveats);
        }
        caveats.add(
                "The estimated areas and their intervals hold only if the reference points were drawn at random, over the whole map or within each of its classes.");
        if (moved > TOLERANCE * scored(drawn)) {
            caveats.warn(
                    "The points seem to have been drawn on another map: " + Words.number(moved) + " of "
                            + Words.number(scored(drawn))
                            + " do not lie in the class that they note. If they were drawn by class, the weighted figures are biased. Give that map (",
                    Message.setting("strata"),
                    ").");
        }
        if (pattern.isClustered(classes.mapped())) {
            caveats.warn(
                    "The points lie in tight clusters, and neighbours tend to be right or wrong together, so the intervals are too narrow. Name the field that the points of a plot share (",
                    Message.setting("cluster"),
                    " of ",
                    Message.job("assess"),
                    ").");
        }
        return byMappedClass(cells, caveats);
    }

    private Weighting byMappedClass(List<SampleCell> cells, Caveats caveats) {
        double[] sizes = classes.sizes();
        SurveyEstimator estimator = SurveyEstimator.byMappedClass(cells, sizes);
        caveats.list(
                "Fewer than two samples fall where the map has ",
                classes.names(k -> sizes[k] > 0 && estimator.units(k) < 2),
                ", so the intervals leave out the doubt about that area.");
        BitSet sampled = new BitSet();
        cells.stream().filter(cell -> cell.mapped() != NONE).forEach(cell -> sampled.set(cell.mapped()));
        double unseen = IntStream.range(0, sizes.length)
                        .filter(k -> !sampled.get(k))
                        .mapToDouble(k -> sizes[k])
                        .sum()
                / Arrays.stream(sizes).sum();
        if (unseen > TOLERANCE && !sampled.isEmpty()) {
            caveats.add("The weighted figures take the classes with no sample, " + Words.percent(unseen)
                    + " of the map, as rightly mapped.");
        }
        return new Weighting(estimator, false);
    }

    private static long scored(List<SampleCell> cells) {
        return cells.stream()
                .filter(cell -> cell.mapped() != NONE)
                .mapToLong(SampleCell::count)
                .sum();
    }

    /** How many pixels differ from most of their group. */
    private static long outvoted(
            List<SampleCell> cells, Function<SampleCell, Integer> group, Function<SampleCell, Integer> vote) {
        return scored(cells)
                - cells.stream()
                        .collect(Collectors.groupingBy(
                                group, Collectors.groupingBy(vote, Collectors.summingLong(SampleCell::count))))
                        .values()
                        .stream()
                        .mapToLong(votes -> votes.values().stream().reduce(0L, Math::max))
                        .sum();
    }
}
