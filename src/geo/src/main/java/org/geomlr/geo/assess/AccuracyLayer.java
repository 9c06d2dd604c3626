package org.geomlr.geo.assess;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.geo.assess.ComparedTile.PixelUse;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.rasterize.LabelGrid;
import org.geomlr.geo.rasterize.LabelledFeature;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.FeatureSink;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Schema;
import org.geomlr.geo.vector.VectorTarget;
import org.jspecify.annotations.Nullable;

/** Each reference feature with what the map says of it. Field names fit a shapefile. */
final class AccuracyLayer {
    private static final List<Field> FIELDS = List.of(
            Field.integer("ref_id"),
            Field.integer("class"),
            Field.text("name"),
            Field.integer("map_class"),
            Field.text("map_name"),
            Field.integer("pixels"),
            Field.real("right"),
            Field.real("confidence"),
            Field.text("caveat"));

    private final LabelGrid reference;
    private final ScoredClasses classes;
    private final List<LabelledFeature> features;

    // Arrays, since a feature is most often one pixel, of which there may be a million.
    private final short[] firstClass;
    private final long[] firstVotes;
    private final Map<Integer, Map<Integer, Long>> otherVotes = new HashMap<>();
    private final double[] confidenceSums;
    private final int[] confidenceCounts;
    private final @Nullable PixelUse[] leftOut;

    AccuracyLayer(LabelGrid reference, ScoredClasses classes, String name) {
        this.reference = reference;
        this.classes = classes;
        this.features = reference.features();
        if (features.isEmpty()) {
            throw new InputException("An accuracy layer needs reference features, and " + name
                    + " is a raster. Leave the layer out, or convert the raster with gdal_polygonize.");
        }
        firstClass = new short[features.size()];
        firstVotes = new long[features.size()];
        confidenceSums = new double[features.size()];
        confidenceCounts = new int[features.size()];
        leftOut = new PixelUse[features.size()];
    }

    void add(ComparedTile tile) {
        float[] confidence = tile.confidence();
        reference.forEachFeaturePixel(tile.window(), (feature, i) -> {
            if (tile.outcome(i) != PixelUse.SCORED) {
                leftOut[feature] = tile.outcome(i);
                return;
            }
            vote(feature, tile.mapped()[i]);
            if (confidence != null && !Float.isNaN(confidence[i])) {
                confidenceSums[feature] += confidence[i];
                confidenceCounts[feature]++;
            }
        });
    }

    private void vote(int feature, int mapped) {
        if (firstVotes[feature] == 0 || firstClass[feature] == mapped) {
            firstClass[feature] = (short) mapped;
            firstVotes[feature]++;
        } else {
            otherVotes.computeIfAbsent(feature, unused -> new HashMap<>()).merge(mapped, 1L, Long::sum);
        }
    }

    /**
     * Writes the features in the order of the reference.
     *
     * @param doubts what puts the comparison of every feature in doubt
     */
    void write(@Nullable Crs crs, List<String> doubts, VectorTarget target) {
        Schema.Shape shape =
                Schema.Shape.of(features.stream().map(f -> f.feature().geometry()));
        int[] order = IntStream.range(0, features.size())
                .boxed()
                .sorted(Comparator.<Integer, String>comparing(
                                f -> features.get(f).source())
                        .thenComparingLong(f -> features.get(f).id()))
                .mapToInt(f -> f)
                .toArray();
        try (FeatureSink sink = target.create(new Schema("accuracy", crs, shape, FIELDS))) {
            for (int row = 0; row < order.length; row++) {
                sink.add(row(row + 1L, order[row], doubts));
            }
            sink.finish();
        }
    }

    private Feature row(long id, int f, List<String> doubts) {
        LabelledFeature feature = features.get(f);
        int k = classes.indexOfCode(feature.code());
        MapClass truth = classes.legend().get(k);
        Map<Integer, Long> votes = new TreeMap<>(otherVotes.getOrDefault(f, Map.of()));
        votes.put((int) firstClass[f], firstVotes[f]);
        long pixels = votes.values().stream().mapToLong(Long::longValue).sum();
        MapClass majority = pixels == 0
                ? null
                : classes.legend()
                        .get(Collections.max(votes.entrySet(), Map.Entry.comparingByValue())
                                .getKey());
        String caveat = Stream.of(
                        Stream.ofNullable(whyLeftOut(leftOut[f], pixels)),
                        Stream.of("The map has no such class.")
                                .filter(unused -> classes.mapped().get(k).pixels() == 0),
                        doubts.stream())
                .flatMap(sentences -> sentences)
                .collect(Collectors.joining(" "));
        return Feature.of(
                id,
                feature.geometry(),
                feature.id(),
                (long) truth.code(),
                truth.name(),
                majority == null ? null : (Long) (long) majority.code(),
                majority == null ? null : majority.name(),
                pixels,
                pixels == 0 ? null : votes.getOrDefault(k, 0L) / (double) pixels,
                confidenceCounts[f] == 0 ? null : confidenceSums[f] / confidenceCounts[f],
                caveat.isEmpty() ? null : caveat);
    }

    private static @Nullable String whyLeftOut(@Nullable PixelUse outcome, long scored) {
        if (outcome == null) {
            return scored == 0 ? "Not scored: outside the map." : null;
        }
        return (scored == 0 ? "Not scored: " : "Scored in part: ")
                + switch (outcome) {
                    case TRAINED_ON -> "trained on.";
                    case CONFLICT -> "claimed by two classes.";
                    case UNCLASSIFIED, SCORED -> "unclassified in the map.";
                };
    }
}
