package org.geomlr.geo.vector;

/** Takes features one at a time. Closing it, finished or not, frees all that it holds. */
public interface FeatureSink extends AutoCloseable {
    void add(Feature feature);

    /** Completes the layer. */
    void finish();

    @Override
    void close();
}
