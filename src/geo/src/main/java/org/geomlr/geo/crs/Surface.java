package org.geomlr.geo.crs;

import java.util.Arrays;
import java.util.Optional;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Internal;

/** Measures areas on the ellipsoid beneath a system. */
@Internal
public final class Surface {
    private final Frame frame;

    private Surface(Frame frame) {
        this.frame = frame;
    }

    /** Nothing for a system that is local or cannot be read. */
    public static Optional<Surface> of(Crs crs) {
        try {
            return Frame.of(crs).map(Surface::new);
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }

    public boolean isGeographic() {
        return frame.isGeographic();
    }

    /** NaN where the coordinates are angles. */
    public double metresPerUnit() {
        return frame.metresPerUnit();
    }

    /** The square metres in a small quadrilateral, from the x and y of its corners in their order round it; NaN off the earth. */
    public double area(double[][] corners) {
        double[][] degrees = Arrays.stream(corners).map(double[]::clone).toArray(double[][]::new);
        Arrays.stream(degrees).forEach(frame.projection()::inverse);
        return isGeographic()
                ? frame.spheroid().graticuleArea(degrees)
                : frame.spheroid().facetArea(degrees);
    }
}
