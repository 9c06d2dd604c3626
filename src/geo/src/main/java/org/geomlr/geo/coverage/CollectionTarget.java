package org.geomlr.geo.coverage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.FeatureSink;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.geomlr.geo.vector.VectorTarget;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** Catches one layer of a job as a feature collection, in memory and in the form of {@link FeatureCollections#of}. */
public final class CollectionTarget implements VectorTarget {
    private @Nullable SimpleFeatureCollection collection;

    /** The result, once the job has written it. */
    public Optional<SimpleFeatureCollection> collection() {
        return Optional.ofNullable(collection);
    }

    @Override
    public FeatureSink create(Schema schema) {
        List<Feature> features = new ArrayList<>();
        return new FeatureSink() {
            @Override
            public void add(Feature feature) {
                features.add(feature);
            }

            @Override
            public void finish() {
                collection = FeatureCollections.of(new Layer(schema, features));
            }

            @Override
            public void close() {
                features.clear();
            }
        };
    }
}
