package org.geomlr.formats.layers;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.geomlr.geo.vector.Feature;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** Features that are put together when they are asked for. A point then takes a third of the memory. */
final class PackedFeatures extends AbstractList<Feature> implements RandomAccess {
    private final List<@Nullable Object[]> rows = new ArrayList<>();

    /** Null for a point. */
    private final List<@Nullable Geometry> shapes = new ArrayList<>();

    private long[] ids = new long[16];
    private double[] xy = new double[32];

    void append(long id, Geometry geometry, @Nullable Object[] values) {
        int index = rows.size();
        if (index == ids.length) {
            ids = Arrays.copyOf(ids, 2 * index);
            xy = Arrays.copyOf(xy, 4 * index);
        }
        ids[index] = id;
        rows.add(values);
        if (geometry instanceof Point point && !point.isEmpty()) {
            xy[2 * index] = point.getX();
            xy[2 * index + 1] = point.getY();
            shapes.add(null);
        } else {
            shapes.add(geometry);
        }
    }

    /** The values of each feature, which may be changed in place. */
    List<@Nullable Object[]> rows() {
        return rows;
    }

    @Override
    public Feature get(int index) {
        Geometry shape = shapes.get(index);
        return Feature.of(
                ids[index],
                shape != null
                        ? shape
                        : Geometries.FACTORY.createPoint(new Coordinate(xy[2 * index], xy[2 * index + 1])),
                rows.get(index));
    }

    @Override
    public int size() {
        return rows.size();
    }
}
