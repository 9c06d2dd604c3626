package org.geomlr.formats.layers;

import java.io.IOException;
import java.nio.file.Path;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Schema;

/** Writes a layer in one format, replacing any older file. */
@FunctionalInterface
public interface LayerWriter {
    /** The features may be gone through any number of times, one pass after another. */
    void write(Path file, Schema schema, LayerStatistics statistics, Iterable<Feature> features) throws IOException;
}
