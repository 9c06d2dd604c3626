package org.geomlr.geo.rasterize;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.geomlr.geo.raster.Grid;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryEditor;

/**
 * Radial-distance simplification of outlines that are far finer than the pixels, so that reprojecting and checking them
 * takes little memory. No vertex moves by more than about a fiftieth of a pixel.
 */
final class VertexThinning {
    /** Smaller geometries stay exact. */
    private static final int MANY = 200_000;

    private static final double STEPS_PER_PIXEL = 50;

    private VertexThinning() {}

    /** @param place brings a geometry into the grid's system */
    static Geometry of(Geometry geometry, UnaryOperator<Geometry> place, Grid grid) {
        if (geometry.getNumPoints() < MANY) {
            return geometry;
        }
        Envelope box = geometry.getEnvelopeInternal();
        Envelope placed = place.apply(geometry.getFactory().toGeometry(box)).getEnvelopeInternal();
        double pixels = placed.isNull()
                ? 0
                : grid.toPixel(placed.getMinX(), placed.getMinY())
                        .distance(grid.toPixel(placed.getMaxX(), placed.getMaxY()));
        if (!(pixels > 0)) {
            return geometry;
        }
        double step = box.getDiameter() / pixels / STEPS_PER_PIXEL;
        return new GeometryEditor().edit(geometry, new GeometryEditor.CoordinateSequenceOperation() {
            @Override
            public CoordinateSequence edit(CoordinateSequence vertices, Geometry part) {
                return thin(vertices, step, part);
            }
        });
    }

    /** The first vertices and the last always stay, so that a ring is still one. */
    private static CoordinateSequence thin(CoordinateSequence vertices, double step, Geometry part) {
        List<Coordinate> kept = new ArrayList<>();
        for (int i = 0; i < vertices.size(); i++) {
            Coordinate next = new Coordinate(vertices.getX(i), vertices.getY(i));
            if (i < 3 || i == vertices.size() - 1 || next.distance(kept.get(kept.size() - 1)) >= step) {
                kept.add(next);
            }
        }
        return part.getFactory().getCoordinateSequenceFactory().create(kept.toArray(Coordinate[]::new));
    }
}
