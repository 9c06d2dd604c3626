package org.geomlr.cli.label.store;

import java.util.Arrays;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Window;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.GeometryFixer;

/** The shapes that a user makes, in columns and rows. */
public final class Shapes {
    static final GeometryFactory FACTORY = new GeometryFactory();

    private Shapes() {}

    public static Point centre(Pixel pixel) {
        return FACTORY.createPoint(new Coordinate(pixel.x() + 0.5, pixel.y() + 0.5));
    }

    /** From the x and y of each corner in turn. An outline that crosses itself becomes several polygons. */
    public static Geometry polygon(double[] corners, Window image) {
        if (corners.length < 6
                || corners.length % 2 != 0
                || !Arrays.stream(corners).allMatch(Double::isFinite)) {
            throw new InputException("A polygon needs at least three corners.");
        }
        Coordinate[] ring = new Coordinate[corners.length / 2 + 1];
        Arrays.setAll(
                ring, i -> new Coordinate(corners[2 * i % corners.length], corners[(2 * i + 1) % corners.length]));
        Geometry polygon = GeometryFixer.fix(FACTORY.createPolygon(ring));
        if (polygon.isEmpty()) {
            throw new InputException("This polygon has no area. Draw its corners further apart.");
        }
        if (!polygon.intersects(box(image))) {
            throw new InputException("This polygon lies outside the image. Draw it on the image.");
        }
        return polygon;
    }

    static Geometry box(Window window) {
        return FACTORY.toGeometry(new Envelope(window.x(), window.right(), window.y(), window.bottom()));
    }
}
