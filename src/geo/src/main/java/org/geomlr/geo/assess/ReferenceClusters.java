package org.geomlr.geo.assess;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.geomlr.engine.InputException;
import org.geomlr.engine.accuracy.SurveyEstimator;
import org.geomlr.engine.message.Message;
import org.geomlr.geo.labels.ClassField;
import org.geomlr.geo.labels.ClassLabel;
import org.geomlr.geo.rasterize.LabelledFeature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Schema;
import org.jspecify.annotations.Nullable;

/** Which features of a reference were drawn together. */
final class ReferenceClusters {
    private ReferenceClusters() {}

    /**
     * A number for each feature, which those with one value of a field share. Of the others, a polygon or line is a
     * cluster of its own pixels, and a point has {@link SurveyEstimator#NONE}.
     */
    static int[] of(List<LabelledFeature> features, @Nullable String field) {
        Map<Schema, Integer> columns = new HashMap<>();
        Map<String, Integer> firstWithValue = new HashMap<>();
        int[] clusters = new int[features.size()];
        Arrays.setAll(clusters, f -> {
            LabelledFeature feature = features.get(f);
            Optional<ClassLabel> value = field == null
                    ? Optional.empty()
                    : ClassLabel.of(feature.feature()
                            .values()
                            .get(columns.computeIfAbsent(feature.schema(), schema -> column(schema, field))));
            if (value.isPresent()) {
                return firstWithValue.computeIfAbsent(value.get().key(), unused -> f);
            }
            return feature.feature().geometry().getNumPoints() > 1 ? f : SurveyEstimator.NONE;
        });
        return clusters;
    }

    private static int column(Schema schema, String field) {
        return ClassField.find(schema, field)
                .orElseThrow(() -> InputException.of(
                        schema.name() + " has no field \"" + field
                                + "\". Name the one that the points of a plot share (",
                        Message.setting("cluster"),
                        "): " + schema.fields().stream().map(Field::name).collect(Collectors.joining(", ")) + "."));
    }
}
