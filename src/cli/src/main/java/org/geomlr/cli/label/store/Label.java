package org.geomlr.cli.label.store;

import java.util.Optional;
import org.geomlr.engine.image.Pixel;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/**
 * A feature that has a class.
 *
 * @param shape in the image's columns and rows
 */
public record Label(long id, int code, Geometry shape) {
    /** The pixel of a label that is one point. */
    public Optional<Pixel> pixel() {
        return shape instanceof Point point
                ? Optional.of(new Pixel((int) Math.floor(point.getX()), (int) Math.floor(point.getY())))
                : Optional.empty();
    }
}
