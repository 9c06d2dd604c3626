package org.geomlr.geo.vector;

import java.util.List;
import java.util.stream.Stream;
import org.geomlr.engine.Internal;
import org.geomlr.geo.crs.Crs;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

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
        MIXED;

        /** The kind that all these share, empty ones aside. */
        @Internal
        public static Shape of(Stream<Geometry> geometries) {
            int[] dimensions = geometries
                    .filter(geometry -> !geometry.isEmpty())
                    .mapToInt(Geometry::getDimension)
                    .distinct()
                    .toArray();
            return dimensions.length == 1 ? List.of(POINT, LINE, POLYGON).get(dimensions[0]) : MIXED;
        }
    }

    /** Copies the list of fields. */
    public Schema {
        fields = List.copyOf(fields);
    }
}
