package org.geomlr.geo.polygons;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/** Makes numbered features of regions. */
final class RegionFeatures {
    static final List<Field> FIELDS =
            List.of(Field.integer("class"), Field.text("name"), Field.real("area_ha"), Field.real("confidence"));

    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    private static final double SQUARE_METRES_PER_HECTARE = 10_000;

    private final Grid grid;
    private final Map<Integer, String> names;
    private long count;

    RegionFeatures(Grid grid, Legend legend) {
        this.grid = grid;
        names = legend.classes().stream()
                .collect(Collectors.toMap(MapClass::code, MapClass::name, (first, second) -> first));
    }

    long count() {
        return count;
    }

    Feature next(Region region) {
        return Feature.of(
                ++count,
                polygon(region.outline.rings()),
                (long) region.code,
                names.getOrDefault(region.code, Integer.toString(region.code)),
                region.squareMetres > 0 ? region.squareMetres / SQUARE_METRES_PER_HECTARE : null,
                region.pixelsWithConfidence > 0 ? rounded(region.confidenceSum / region.pixelsWithConfidence) : null);
    }

    private static double rounded(double confidence) {
        return Math.rint(confidence * 1e4) / 1e4;
    }

    private Polygon polygon(List<int[]> rings) {
        return GEOMETRY.createPolygon(
                ring(rings.get(0)), rings.stream().skip(1).map(this::ring).toArray(LinearRing[]::new));
    }

    /** Packed, because one polygon of a large map can have millions of corners. */
    private LinearRing ring(int[] corners) {
        double[] world = new double[corners.length];
        for (int i = 0; i < corners.length; i += 2) {
            Coordinate corner = grid.toWorld(corners[i], corners[i + 1]);
            world[i] = corner.x;
            world[i + 1] = corner.y;
        }
        return GEOMETRY.createLinearRing(new PackedCoordinateSequence.Double(world, 2, 0));
    }
}
