package org.geomlr.geo.rasterize;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Schema;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Labelled features and their pixels, ordered by place and found by window. A point is kept as four numbers, since a
 * reference may have a million. Once {@link #index indexed}, it can be read by any thread.
 */
final class PlacedFeatures extends AbstractList<LabelledFeature> implements RandomAccess {
    /** A layer's features, which a point refers to by index so that they can stay packed. */
    record Source(Schema schema, List<Feature> features) {}

    private sealed interface Placed {
        LabelledFeature labelled();

        int code();

        /** In pixel coordinates. */
        Envelope box();

        void forEachRun(Window window, Footprint.Runs runs);
    }

    private record PlacedShape(LabelledFeature labelled, Footprint footprint) implements Placed {
        @Override
        public int code() {
            return labelled.code();
        }

        @Override
        public Envelope box() {
            return footprint.shape().getEnvelopeInternal();
        }

        @Override
        public void forEachRun(Window window, Footprint.Runs runs) {
            footprint.forEachRun(window, runs);
        }
    }

    private record PlacedPoint(Source source, int index, int code, double x, double y, double column, double row)
            implements Placed {
        @Override
        public LabelledFeature labelled() {
            Feature feature = source.features().get(index);
            return new LabelledFeature(
                    source.schema(),
                    feature,
                    code,
                    feature.geometry().getFactory().createPoint(new Coordinate(x, y)));
        }

        @Override
        public Envelope box() {
            return new Envelope(column, column, row, row);
        }

        boolean isIn(Window window) {
            return column >= window.x() && column < window.right() && row >= window.y() && row < window.bottom();
        }

        @Override
        public void forEachRun(Window window, Footprint.Runs runs) {
            if (isIn(window)) {
                runs.accept((int) row, (int) column, (int) column + 1);
            }
        }
    }

    private final List<Placed> placed = new ArrayList<>();
    private final STRtree shapes = new STRtree();

    /** Where the points are in the list, which has them from left to right. */
    private int[] points = {};

    /** Adds a source's feature, whose geometry is given in the grid's coordinate system. */
    void add(Source source, int index, int code, Geometry geometry, Footprint footprint) {
        placed.add(
                geometry instanceof Point world && footprint.shape() instanceof Point at && !at.isEmpty()
                        ? new PlacedPoint(source, index, code, world.getX(), world.getY(), at.getX(), at.getY())
                        : new PlacedShape(
                                new LabelledFeature(
                                        source.schema(), source.features().get(index), code, geometry),
                                footprint));
    }

    /** Called once, after the last feature is added. */
    void index() {
        placed.sort(Comparator.comparing(Placed::box, Envelope::compareTo));
        points = IntStream.range(0, placed.size())
                .filter(i -> placed.get(i) instanceof PlacedPoint)
                .toArray();
        IntStream.range(0, placed.size())
                .filter(i -> placed.get(i) instanceof PlacedShape)
                .forEach(i -> shapes.insert(placed.get(i).box(), i));
        shapes.build();
    }

    @Override
    public LabelledFeature get(int index) {
        return placed.get(index).labelled();
    }

    @Override
    public int size() {
        return placed.size();
    }

    int code(int index) {
        return placed.get(index).code();
    }

    /** Whether no feature has more than one position. */
    boolean arePoints() {
        return placed.stream()
                .allMatch(one ->
                        one instanceof PlacedPoint || one.labelled().geometry().getNumPoints() <= 1);
    }

    void forEachRun(int index, Window window, Footprint.Runs runs) {
        placed.get(index).forEachRun(window, runs);
    }

    /** The features that may have pixels in a window, in order. */
    int[] near(Window window) {
        List<?> found = shapes.query(new Envelope(window.x(), window.right(), window.y(), window.bottom()));
        IntStream inside = IntStream.range(pointsLeftOf(window.x()), pointsLeftOf(window.right()))
                .filter(i -> point(i).isIn(window))
                .map(i -> points[i]);
        return IntStream.concat(found.stream().mapToInt(Integer.class::cast), inside)
                .sorted()
                .toArray();
    }

    private PlacedPoint point(int rank) {
        return (PlacedPoint) placed.get(points[rank]);
    }

    private int pointsLeftOf(int column) {
        int low = 0;
        for (int high = points.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (point(middle).column() < column) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
