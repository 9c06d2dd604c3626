package org.geomlr.geo.vector;

/** Takes features one at a time. Closing it, finished or not, frees all that it holds. */
public interface FeatureSink extends AutoCloseable {
    /** Takes a feature whose values follow the schema's fields. */
    void add(Feature feature);

    /** Completes the layer. */
    void finish();

    @Override
    void close();
}
