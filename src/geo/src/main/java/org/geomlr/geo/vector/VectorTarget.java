package org.geomlr.geo.vector;

/** Where a job puts features whose schema it has yet to work out. */
@FunctionalInterface
public interface VectorTarget {
    /** Starts the layer. The caller closes the sink. */
    FeatureSink create(Schema schema);
}
