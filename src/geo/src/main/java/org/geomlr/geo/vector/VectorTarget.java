package org.geomlr.geo.vector;

/** Where a job puts features whose schema it has yet to work out. */
@FunctionalInterface
public interface VectorTarget {
    FeatureSink create(Schema schema);
}
