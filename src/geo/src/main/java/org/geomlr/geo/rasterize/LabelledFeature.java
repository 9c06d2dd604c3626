package org.geomlr.geo.rasterize;

import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Schema;
import org.locationtech.jts.geom.Geometry;

/**
 * A feature that has a class and a geometry.
 *
 * @param schema that of its layer
 * @param feature as it was read
 * @param geometry in the grid's coordinate system; empty if it cannot be brought there
 */
public record LabelledFeature(Schema schema, Feature feature, int code, Geometry geometry) {
    /** The name of its layer. */
    public String source() {
        return schema.name();
    }

    public long id() {
        return feature.id();
    }
}
