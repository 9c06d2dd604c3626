package org.geomlr.geo.vector;

import java.util.List;
import org.geomlr.geo.crs.Crs;

/**
 * Features held in memory.
 *
 * @param notices whole sentences on what reading had to assume or skip
 */
public record Layer(Schema schema, List<Feature> features, List<String> notices) {
    /** The most features that geomlr reads from one layer. */
    public static final int MAX_FEATURES = 1_000_000;

    public Layer(Schema schema, List<Feature> features) {
        this(schema, features, List.of());
    }

    /** The same coordinates, declared to be in another system. */
    public Layer withCrs(Crs crs) {
        return new Layer(new Schema(schema.name(), crs, schema.shape(), schema.fields()), features, notices);
    }

    public void writeTo(VectorTarget target) {
        try (FeatureSink sink = target.create(schema)) {
            features.forEach(sink::add);
            sink.finish();
        }
    }
}
