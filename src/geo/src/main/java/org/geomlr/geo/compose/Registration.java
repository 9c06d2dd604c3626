package org.geomlr.geo.compose;

import java.util.Optional;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.crs.Reprojection;
import org.geomlr.geo.raster.Grid;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Where the pixels of one grid lie in another, which may be in another coordinate system. */
final class Registration {
    /** Places along each side at which two grids are compared. */
    private static final int PROBES = 16;

    /** How far, in pixels, an edge may miss a whole number: coordinates are often rounded in files. */
    static final double TOLERANCE = 0.02;

    private final Grid from;
    private final Grid to;
    private final @Nullable Reprojection reprojection;

    Registration(Grid from, Grid to) {
        this.from = from;
        this.to = to;
        boolean same = from.crs() == null || to.crs() == null || from.liesAlikeIn(to.crs());
        this.reprojection = same ? null : to.reprojectionFrom(from.crs());
    }

    boolean isSameSystem() {
        return reprojection == null;
    }

    /** The column and row in the other grid; NaN where its system is not defined. */
    Coordinate at(double column, double row) {
        Coordinate world = from.toWorld(column, row);
        double[] xy = {world.x, world.y};
        if (reprojection != null) {
            reprojection.transform(xy);
        }
        return to.toPixel(xy[0], xy[1]);
    }

    /** How many of the other grid's pixels make one step across and one step down, in the middle of a window. */
    double[] steps(Window window) {
        double x = window.x() + window.width() / 2.0;
        double y = window.y() + window.height() / 2.0;
        Coordinate middle = at(x, y);
        return new double[] {at(x + 1, y).distance(middle), at(x, y + 1).distance(middle)};
    }

    /** The smallest window of the other grid around one of this, reaching beyond that grid if need be. */
    Optional<Window> around(Window window) {
        Envelope box = new Envelope();
        int probes = isSameSystem() ? 1 : PROBES;
        for (int i = 0; i <= probes; i++) {
            for (int j = 0; j <= probes; j++) {
                Coordinate place = at(
                        window.x() + window.width() * (i / (double) probes),
                        window.y() + window.height() * (j / (double) probes));
                if (!(Math.abs(place.x) + Math.abs(place.y) < Integer.MAX_VALUE / 4.0)) {
                    return Optional.empty();
                }
                box.expandToInclude(place);
            }
        }
        int left = (int) Math.floor(box.getMinX() + TOLERANCE);
        int top = (int) Math.floor(box.getMinY() + TOLERANCE);
        return Optional.of(new Window(
                left,
                top,
                Math.max(1, (int) Math.ceil(box.getMaxX() - TOLERANCE) - left),
                Math.max(1, (int) Math.ceil(box.getMaxY() - TOLERANCE) - top)));
    }

    /** The share of this grid that lies on the other. */
    double overlap() {
        Envelope other = new Envelope(0, to.width(), 0, to.height());
        if (isSameSystem()) {
            return from.extent().intersection(to.extent()).getArea()
                    / from.extent().getArea();
        }
        Coordinate middle = at(from.width() / 2.0, from.height() / 2.0);
        Envelope reach = new Envelope(middle);
        reach.expandBy(2 * middle.distance(at(0, 0)));
        // Most tiles of a mosaic lie far apart.  The corners of a much larger raster, such as the world, may say
        // nothing.
        if (reach.getWidth() < 8.0 * Math.max(to.width(), to.height()) && !reach.intersects(other)) {
            return 0;
        }
        int inside = 0;
        for (int i = 0; i < PROBES; i++) {
            for (int j = 0; j < PROBES; j++) {
                inside += other.contains(at(from.width() * (i + 0.5) / PROBES, from.height() * (j + 0.5) / PROBES))
                        ? 1
                        : 0;
            }
        }
        return inside / (double) (PROBES * PROBES);
    }
}
