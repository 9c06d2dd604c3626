package org.geomlr.geo.rasterize;

import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.engine.message.Message;
import org.geomlr.geo.Context;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Layer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Mends the two slips of coordinates that the image itself proves. */
final class CoordinateRepair {
    private static final Envelope DEGREES = new Envelope(-180, 180, -90, 90);

    private CoordinateRepair() {}

    /** How to move a layer's geometries before they are placed. On an image with no georeference, QGIS's y is minus the row. */
    static UnaryOperator<Geometry> mirror(Layer layer, Grid grid, Context context) {
        if (!grid.isPlain() || inside(layer, grid, -1) <= inside(layer, grid, 1)) {
            return UnaryOperator.identity();
        }
        context.notice("The image has no georeference and " + layer.schema().name()
                + " lies below it, as when drawn in QGIS. Its y is taken as minus the row.");
        return AffineTransformation.scaleInstance(1, -1)::transform;
    }

    /** A layer with no system, which misses the image as it is and lies on it as longitudes and latitudes, is in those. */
    static Layer withEvidentCrs(Layer layer, Grid grid, Context context) {
        if (layer.schema().crs() != null
                || grid.crs() == null
                || !centres(layer).allMatch(DEGREES::contains)
                || inside(layer, grid, 1) > 0) {
            return layer;
        }
        Crs wgs84 = Crs.epsg(4326);
        double[] xy = centres(layer)
                .flatMapToDouble(at -> DoubleStream.of(at.x, at.y))
                .toArray();
        grid.reprojectionFrom(wgs84).transform(xy);
        Envelope extent = grid.extent();
        if (IntStream.range(0, xy.length / 2).noneMatch(i -> extent.contains(xy[2 * i], xy[2 * i + 1]))) {
            return layer;
        }
        context.notice(
                layer.schema().name() + " has no coordinate system, but lies on the image as degrees. It is taken to be"
                        + " in WGS 84; for another datum, give ",
                Message.setting("labels-crs"),
                ".");
        return layer.withCrs(wgs84);
    }

    private static long inside(Layer layer, Grid grid, int ySign) {
        Envelope extent = grid.extent();
        return centres(layer).filter(at -> extent.contains(at.x, ySign * at.y)).count();
    }

    private static Stream<Coordinate> centres(Layer layer) {
        return layer.features().stream()
                .map(Feature::geometry)
                .filter(geometry -> !geometry.isEmpty())
                .map(geometry -> geometry instanceof Point
                        ? geometry.getCoordinate()
                        : geometry.getEnvelopeInternal().centre());
    }
}
