package org.geomlr.geo.crs;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;

/**
 * Where x repeats round the earth, one place has several: 181 east is 179 west. This chooses the one that is on an image.
 *
 * @param period the x of one turn
 * @param extent the image's
 */
record LongitudeWrap(double period, Envelope extent) {
    /** A shape that jumps by most of a turn crosses the seam if that leaves it smaller than this share of a turn. */
    private static final double SMALL = 1 / 12.0;

    double of(double x) {
        return x + shift(x, x);
    }

    /** Changes a geometry in place. Each part moves as a whole. */
    void apply(Geometry geometry) {
        if (geometry instanceof GeometryCollection) {
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                apply(geometry.getGeometryN(i));
            }
            geometry.geometryChanged();
        } else if (!geometry.isEmpty()) {
            joinAcrossSeam(geometry);
            Envelope box = geometry.getEnvelopeInternal();
            double shift = shift(box.getMinX(), box.getMaxX());
            if (shift != 0) {
                move(geometry, x -> x + shift);
            }
        }
    }

    private void joinAcrossSeam(Geometry part) {
        Envelope box = part.getEnvelopeInternal();
        if (box.getWidth() < period / 2 || box.getWidth() > period || box.getHeight() > SMALL * period) {
            return;
        }
        double middle = (box.getMinX() + box.getMaxX()) / 2;
        DoubleUnaryOperator joined = x -> x < middle ? x + period : x;
        var range = Arrays.stream(part.getCoordinates())
                .mapToDouble(vertex -> vertex.x)
                .map(joined)
                .summaryStatistics();
        double width = range.getMax() - range.getMin();
        if (width > 0 && width < SMALL * period) {
            move(part, joined);
        }
    }

    /** The turn that brings a range of x onto the image, if it is not there and one does. */
    private double shift(double min, double max) {
        for (int turns : new int[] {0, 1, -1}) {
            if (min + turns * period < extent.getMaxX() && max + turns * period >= extent.getMinX()) {
                return turns * period;
            }
        }
        return 0;
    }

    private static void move(Geometry geometry, DoubleUnaryOperator x) {
        geometry.apply(new CoordinateSequenceFilter() {
            @Override
            public void filter(CoordinateSequence vertices, int i) {
                vertices.setOrdinate(i, CoordinateSequence.X, x.applyAsDouble(vertices.getX(i)));
            }

            @Override
            public boolean isDone() {
                return false;
            }

            @Override
            public boolean isGeometryChanged() {
                return true;
            }
        });
    }
}
