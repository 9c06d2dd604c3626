package org.geomlr.formats.geopackage;

import java.util.ArrayList;
import java.util.List;
import org.geomlr.formats.layers.Geometries;
import org.geomlr.formats.layers.MalformedGeometry;
import org.locationtech.jts.geom.Coordinate;

/** Replaces circular arcs by chords of at most 4 degrees, as GDAL does. They stray by 0.06 % of the radius. */
final class CircularArcs {
    private static final double STEP = Math.toRadians(4);
    private static final double TURN = 2 * Math.PI;

    /** The sine of the angle below which three points count as in line. */
    private static final double STRAIGHT = 1e-8;

    private CircularArcs() {}

    /** Each arc is a start, a point on the way and an end, which is the start of the next. */
    static Coordinate[] linearise(Coordinate[] controls) throws MalformedGeometry {
        if (controls.length == 0) {
            return controls;
        }
        if (controls.length % 2 == 0) {
            throw new MalformedGeometry("one of its arcs lacks a point");
        }
        List<Coordinate> line = new ArrayList<>(List.of(controls[0]));
        for (int i = 2; i < controls.length; i += 2) {
            addInterior(controls[i - 2], controls[i - 1], controls[i], line);
            line.add(controls[i]);
        }
        return line.toArray(Coordinate[]::new);
    }

    /** Works relative to the start, as map coordinates are large and arcs small. */
    private static void addInterior(Coordinate start, Coordinate via, Coordinate end, List<Coordinate> line)
            throws MalformedGeometry {
        double vx = via.x - start.x;
        double vy = via.y - start.y;
        double ex = end.x - start.x;
        double ey = end.y - start.y;
        double cross = vx * ey - vy * ex;
        if (start.equals2D(end)) {
            sweep(start, vx / 2, vy / 2, TURN, line);
        } else if (Math.abs(cross) > STRAIGHT * start.distance(via) * start.distance(end)) {
            double v2 = vx * vx + vy * vy;
            double e2 = ex * ex + ey * ey;
            double cx = (ey * v2 - vy * e2) / (2 * cross);
            double cy = (vx * e2 - ex * v2) / (2 * cross);
            double angle = Math.atan2(ey - cy, ex - cx) - Math.atan2(-cy, -cx);
            sweep(start, cx, cy, angle * cross > 0 ? angle : angle + Math.copySign(TURN, cross), line);
        } else {
            line.add(via);
        }
    }

    private static void sweep(Coordinate start, double cx, double cy, double angle, List<Coordinate> line)
            throws MalformedGeometry {
        int steps = (int) Math.ceil(Math.abs(angle) / STEP);
        for (int i = 1; i < steps; i++) {
            double cos = StrictMath.cos(angle * i / steps);
            double sin = StrictMath.sin(angle * i / steps);
            line.add(Geometries.vertex(start.x + cx - cx * cos + cy * sin, start.y + cy - cx * sin - cy * cos));
        }
    }
}
