package org.geomlr.geo.rasterize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.message.Message;
import org.geomlr.geo.Context;
import org.geomlr.geo.labels.ClassField;
import org.geomlr.geo.labels.ClassLabel;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.text.Words;
import org.geomlr.geo.vector.Schema;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Which training features are not independent, and so count as one polygon. */
final class FeatureGroups {
    private static final Message.Setting GROUP = Message.setting("group");

    /** As the group field, this keeps every feature apart. */
    private static final String NONE = "none";

    /** What people, QGIS and ArcGIS call the polygon or plot in which a point was drawn. */
    private static final Pattern PLOT =
            Pattern.compile("(?i)(polygon|poly|plot|parcel|cluster|roi)_?(id|no|nr)?|field_?id|orig_fid|cid");

    private FeatureGroups() {}

    /** For each feature, the first of its group: by a field in the layers that have one, and else by {@link PointClusters}. */
    static int[] of(List<LabelledFeature> features, @Nullable String field, Grid grid, Context context) {
        int[] first = IntStream.range(0, features.size()).toArray();
        Map<Schema, OptionalInt> columns = new HashMap<>();
        Map<List<Object>, Integer> firstOfValue = new HashMap<>();
        List<Integer> points = new ArrayList<>();
        List<PointClusters.Site> sites = new ArrayList<>();
        for (int i = 0; i < first.length; i++) {
            LabelledFeature feature = features.get(i);
            OptionalInt column = columns.computeIfAbsent(
                    feature.schema(),
                    schema -> field == null ? plotField(schema, features, context) : ClassField.find(schema, field));
            if (column.isPresent()) {
                int index = i;
                first[i] = ClassLabel.of(feature.feature().values().get(column.getAsInt()))
                        .map(value -> firstOfValue.computeIfAbsent(
                                List.of(feature.source(), value.key(), feature.code()), key -> index))
                        .orElse(i);
            } else if (feature.geometry().getNumPoints() == 1) {
                Coordinate place = feature.geometry().getCoordinate();
                Coordinate at = grid.toPixel(place.x, place.y);
                if (at.x >= 0 && at.y >= 0 && at.x < grid.width() && at.y < grid.height()) {
                    points.add(i);
                    sites.add(new PointClusters.Site((int) at.x, (int) at.y, feature.code()));
                }
            }
        }
        if (field != null && columns.values().stream().noneMatch(OptionalInt::isPresent)) {
            if (field.equalsIgnoreCase(NONE)) {
                return first;
            }
            throw InputException.of(
                    "No layer of the training labels has the field \"" + field + "\". Give ",
                    GROUP,
                    " the field that names each label's plot or polygon.");
        }
        PointClusters.find(sites).ifPresent(clusters -> {
            for (int p = 0; p < clusters.length; p++) {
                first[points.get(p)] = points.get(clusters[p]);
            }
            context.notice(
                    "The " + Words.number(clusters.length) + " training points lie in "
                            + Words.count(Arrays.stream(clusters).distinct().count(), "tight cluster")
                            + ". Each counts as one polygon, and is left out whole. To group them by a field, or by none, give ",
                    GROUP,
                    ".");
        });
        return first;
    }

    /** A field of a layer of points that plainly names their plots: several points to a plot, and several plots to a class. */
    private static OptionalInt plotField(Schema schema, List<LabelledFeature> features, Context context) {
        for (int i = 0; i < schema.fields().size() && schema.shape() == Schema.Shape.POINT; i++) {
            int column = i;
            String name = schema.fields().get(i).name();
            if (!PLOT.matcher(name).matches()) {
                continue;
            }
            List<LabelledFeature> points = features.stream()
                    .filter(point -> point.schema().equals(schema))
                    .toList();
            long classes =
                    points.stream().mapToInt(LabelledFeature::code).distinct().count();
            long plots = points.stream()
                    .map(point ->
                            Arrays.asList(point.code(), point.feature().values().get(column)))
                    .distinct()
                    .count();
            if (plots >= 2 * classes && 2 * plots <= points.size()) {
                context.notice(
                        "Points of " + schema.name() + " that share a value of \"" + name
                                + "\" count as one polygon, and are"
                                + " left out together. To group them by another field, or by none, give ",
                        GROUP,
                        ".");
                return OptionalInt.of(i);
            }
        }
        return OptionalInt.empty();
    }
}
