package org.geomlr.geo.assess;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.rasterize.LabelGrid;
import org.geomlr.geo.rasterize.LabelledFeature;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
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
            Field.real("confidence"));

    private static final class Votes {
        final Map<Integer, Long> byClass = new TreeMap<>();
        double confidenceSum;
        long confidenceCount;
    }

    private final LabelGrid reference;
    private final Legend legend;
    private final List<LabelledFeature> features;
    private final Map<Integer, Votes> votes = new HashMap<>();

    AccuracyLayer(LabelGrid reference, Legend legend, String name) {
        this.reference = reference;
        this.legend = legend;
        this.features = reference.features();
        if (features.isEmpty()) {
            throw new InputException("An accuracy layer needs reference features, and " + name
                    + " is a raster. Leave the layer out, or convert the raster with gdal_polygonize.");
        }
    }

    void add(Scoring.Compared tile) {
        float[] confidence = tile.confidence();
        reference.forEachFeaturePixel(tile.reference().window(), (feature, i) -> {
            if (tile.reference().codes()[i] >= 0
                    && tile.mapped()[i] >= 0
                    && !tile.trained().get(i)) {
                Votes of = votes.computeIfAbsent(feature, unused -> new Votes());
                of.byClass.merge(tile.mapped()[i], 1L, Long::sum);
                if (confidence != null && !Float.isNaN(confidence[i])) {
                    of.confidenceSum += confidence[i];
                    of.confidenceCount++;
                }
            }
        });
    }

    Layer toLayer(@Nullable Crs crs) {
        List<Integer> order = IntStream.range(0, features.size())
                .boxed()
                .sorted(Comparator.<Integer, String>comparing(
                                i -> features.get(i).source())
                        .thenComparingLong(i -> features.get(i).id()))
                .toList();
        List<Feature> rows = new ArrayList<>();
        order.forEach(i -> rows.add(row(rows.size() + 1, features.get(i), votes.getOrDefault(i, new Votes()))));
        return new Layer(
                new Schema("accuracy", crs, Schema.Shape.of(features.stream().map(LabelledFeature::geometry)), FIELDS),
                rows);
    }

    private Feature row(long id, LabelledFeature feature, Votes of) {
        MapClass truth = legend.byCode(feature.code()).orElseThrow();
        if (of.byClass.isEmpty()) {
            return Feature.of(
                    id,
                    feature.geometry(),
                    feature.id(),
                    (long) truth.code(),
                    truth.name(),
                    null,
                    null,
                    0L,
                    null,
                    null);
        }
        long pixels = of.byClass.values().stream().mapToLong(Long::longValue).sum();
        MapClass majority = legend.get(Collections.max(of.byClass.entrySet(), Map.Entry.comparingByValue())
                .getKey());
        double right = of.byClass.getOrDefault(legend.classes().indexOf(truth), 0L) / (double) pixels;
        return Feature.of(
                id,
                feature.geometry(),
                feature.id(),
                (long) truth.code(),
                truth.name(),
                (long) majority.code(),
                majority.name(),
                pixels,
                right,
                of.confidenceCount == 0 ? null : of.confidenceSum / of.confidenceCount);
    }
}
