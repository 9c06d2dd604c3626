package org.geomlr.geo.vector;

import java.util.List;
import java.util.stream.Stream;
import org.geomlr.engine.Internal;
import org.geomlr.engine.message.Notice;
import org.geomlr.geo.crs.Crs;

/**
 * Features held in memory.
 *
 * @param notices whole sentences on what reading had to assume or skip
 * @param told the same as data; not part of the stable API
 */
public record Layer(
        Schema schema,
        List<Feature> features,
        List<String> notices,
        @Internal List<Notice> told) {
    /** The most features that geomlr reads from one layer. */
    public static final int MAX_FEATURES = 1_000_000;

    @Internal
    public Layer {}

    /** The features are shared, not copied. */
    public Layer(Schema schema, List<Feature> features, List<String> notices) {
        this(schema, features, notices, notices.stream().map(Notice::note).toList());
    }

    /** With no notices. */
    public Layer(Schema schema, List<Feature> features) {
        this(schema, features, List.of());
    }

    /** The same coordinates, declared to be in another system. */
    public Layer withCrs(Crs crs) {
        return new Layer(new Schema(schema.name(), crs, schema.shape(), schema.fields()), features, notices, told);
    }

    @Internal
    public Layer withName(String name) {
        return new Layer(new Schema(name, schema.crs(), schema.shape(), schema.fields()), features, notices, told);
    }

    @Internal
    public Layer withNotices(List<Notice> more) {
        List<Notice> all = Stream.concat(told.stream(), more.stream()).toList();
        return new Layer(schema, features, all.stream().map(Notice::toString).toList(), all);
    }

    /** Writes all features in order, and finishes and closes the sink. */
    public void writeTo(VectorTarget target) {
        try (FeatureSink sink = target.create(schema)) {
            features.forEach(sink::add);
            sink.finish();
        }
    }
}
