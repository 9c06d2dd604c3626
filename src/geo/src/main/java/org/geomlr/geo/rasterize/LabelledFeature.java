package org.geomlr.geo.rasterize;

import org.locationtech.jts.geom.Geometry;

/**
 * A feature that has a class and a geometry.
 *
 * @param source the name of its layer
 * @param geometry in the grid's coordinate system; empty if it cannot be brought there
 */
public record LabelledFeature(String source, long id, int code, Geometry geometry) {}
