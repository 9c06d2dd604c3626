package org.geomlr.geo.vector;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One feature.
 *
 * @param id the number by which GDAL and QGIS know it in its file, for messages
 * @param geometry in two dimensions, with easting or longitude as x; empty if the feature has none
 * @param values one for each field of the schema
 */
public record Feature(long id, Geometry geometry, List<@Nullable Object> values) {
    /** With the values in the order of the schema's fields. */
    public static Feature of(long id, Geometry geometry, @Nullable Object... values) {
        return new Feature(id, geometry, Collections.unmodifiableList(Arrays.asList(values)));
    }
}
