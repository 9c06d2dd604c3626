package org.geomlr.geo;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.raster.ArrayRaster;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterLayout;
import org.geomlr.geo.raster.RasterSink;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterTarget;
import org.geomlr.geo.raster.SampleType;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.FeatureSink;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.geomlr.geo.vector.VectorTarget;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Tiny rasters and layers, written as text. */
public final class Fixtures {
    private Fixtures() {}

    /** Rows separated by slashes, such as {@code "1 2 / 3 4"}. */
    public static float[] values(String rows) {
        String[] cells = rows.strip().split("[\\s/]+", -1);
        float[] values = new float[cells.length];
        for (int i = 0; i < cells.length; i++) {
            values[i] = Float.parseFloat(cells[i]);
        }
        return values;
    }

    /** Bands of one type on a plain grid. */
    public static ArrayRaster raster(SampleType type, double noData, String... bands) {
        int height = bands[0].split("/", -1).length;
        float[][] planes = Arrays.stream(bands).map(Fixtures::values).toArray(float[][]::new);
        return new ArrayRaster(
                "raster",
                Grid.plain(planes[0].length / height, height),
                Collections.nCopies(bands.length, Band.of("", type, noData)),
                Legend.EMPTY,
                planes);
    }

    public static ArrayRaster on(Grid grid, ArrayRaster raster) {
        return new ArrayRaster(raster.name(), grid, raster.bands(), raster.legend(), raster.values());
    }

    public static Geometry wkt(String text) {
        try {
            return new WKTReader().read(text);
        } catch (ParseException e) {
            throw new IllegalArgumentException(text, e);
        }
    }

    public static String box(double left, double top, double right, double bottom) {
        return new GeometryFactory()
                .toGeometry(new Envelope(left, right, top, bottom))
                .toText();
    }

    /** A layer with the field "class", from well-known text and a class in turn. */
    public static Layer layer(Object... shapesAndClasses) {
        return layer(IntStream.range(0, shapesAndClasses.length / 2)
                .mapToObj(i -> Feature.of(i, wkt((String) shapesAndClasses[2 * i]), shapesAndClasses[2 * i + 1]))
                .toList());
    }

    public static Layer layer(List<Feature> features) {
        return new Layer(new Schema("labels", null, Schema.Shape.MIXED, List.of(Field.text("class"))), features);
    }

    public static Labels labels(Object... shapesAndClasses) {
        return Labels.of(layer(shapesAndClasses), "class");
    }

    public static Legend legend(Object... codesAndNames) {
        return new Legend(IntStream.range(0, codesAndNames.length / 2)
                .mapToObj(i -> new MapClass(
                        (Integer) codesAndNames[2 * i], (String) codesAndNames[2 * i + 1], MapClass.NO_COLOR))
                .toList());
    }

    /** Such as "1 forest, 2 water". */
    public static String describe(Legend legend) {
        return legend.classes().stream().map(c -> c.code() + " " + c.name()).collect(Collectors.joining(", "));
    }

    /** Keeps what a job writes. */
    public static final class Kept implements RasterTarget {
        public ArrayRaster raster;

        @Override
        public RasterSink create(RasterLayout layout) {
            raster = new ArrayRaster(
                    "map",
                    layout.grid(),
                    layout.bands(),
                    layout.legend(),
                    new float[layout.bands().size()][layout.grid().bounds().size()]);
            return new RasterSink() {
                @Override
                public void write(Window window, float[][] bands) {
                    IntStream.range(0, bands.length)
                            .forEach(b -> window.copy(bands[b], layout.grid().bounds(), raster.values()[b]));
                }

                @Override
                public RasterSource finish() {
                    return raster;
                }

                @Override
                public void close() {}
            };
        }

        public float[] values() {
            return raster.values()[0];
        }
    }

    /** Adds the features that a job writes to a list. */
    public static VectorTarget into(List<Feature> features) {
        return schema -> new FeatureSink() {
            @Override
            public void add(Feature feature) {
                features.add(feature);
            }

            @Override
            public void finish() {}

            @Override
            public void close() {}
        };
    }
}
