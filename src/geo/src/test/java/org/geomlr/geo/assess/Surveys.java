package org.geomlr.geo.assess;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.geomlr.engine.Workers;
import org.geomlr.engine.message.Notice;
import org.geomlr.geo.Context;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.ArrayRaster;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.SampleType;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/** Maps of 160 x 125 pixels of a hectare, and check points on them. A place is a pixel's index. */
final class Surveys {
    static final int WIDTH = 160;
    static final int PIXELS = 20_000;

    /** An equal-area system. */
    static final Grid GRID = new Grid(WIDTH, PIXELS / WIDTH, 4e6, 100, 0, 3e6, 0, -100, Crs.epsg(3035));

    private static final GeometryFactory FACTORY = new GeometryFactory();

    private Surveys() {}

    static Context context() {
        return new Context(Workers.SERIAL, notice -> {});
    }

    static List<String> warnings(Context context) {
        return context.told().stream()
                .filter(notice -> notice.level() == Notice.Level.WARNING)
                .map(Notice::toString)
                .toList();
    }

    static ArrayRaster map(IntUnaryOperator codeAt) {
        return map(codeAt, Double.NaN, Legend.EMPTY);
    }

    static ArrayRaster map(IntUnaryOperator codeAt, double noData, Legend legend) {
        float[] codes = new float[PIXELS];
        for (int place = 0; place < PIXELS; place++) {
            codes[place] = (float) codeAt.applyAsInt(place);
        }
        return new ArrayRaster(
                "map", GRID, List.of(Band.of("", SampleType.UINT8, noData)), legend, new float[][] {codes});
    }

    static Point point(int place) {
        int row = place / WIDTH;
        return FACTORY.createPoint(GRID.toWorld(place % WIDTH + 0.5, row + 0.5));
    }

    static int place(Feature point) {
        Coordinate at = point.geometry().getCoordinate();
        Coordinate pixel = GRID.toPixel(at.x, at.y);
        return WIDTH * (int) pixel.y + (int) pixel.x;
    }

    /** Points with text fields, of which the first is the class. */
    static Labels points(List<Feature> points, String... fields) {
        List<Field> columns = List.of(fields).stream().map(Field::text).toList();
        return Labels.of(new Layer(new Schema("check", GRID.crs(), Schema.Shape.POINT, columns), points), fields[0]);
    }

    /** A sample with its field "class" filled in, but for the places whose truth is negative. */
    static Layer answered(Layer sample, IntUnaryOperator truth) {
        List<Feature> points = new ArrayList<>();
        for (Feature point : sample.features()) {
            List<Object> values = new ArrayList<>(point.values());
            int code = truth.applyAsInt(place(point));
            values.set(3, code < 0 ? null : Integer.toString(code));
            points.add(new Feature(point.id(), point.geometry(), values));
        }
        return new Layer(sample.schema(), points);
    }
}
