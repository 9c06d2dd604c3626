package org.geomlr.geo.vector;

import java.util.List;
import org.geomlr.geo.crs.Crs;
import org.jspecify.annotations.Nullable;

/**
 * What the features of a layer have in common.
 *
 * @param name what to call the layer in messages: for a file, its path as the user gave it
 */
public record Schema(String name, @Nullable Crs crs, Shape shape, List<Field> fields) {
    /** The kind of geometry, single or multi-part alike. */
    public enum Shape {
        POINT,
        LINE,
        POLYGON,
        MIXED
    }

    public Schema {
        fields = List.copyOf(fields);
    }
}
