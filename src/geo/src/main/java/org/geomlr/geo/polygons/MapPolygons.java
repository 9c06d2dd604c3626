package org.geomlr.geo.polygons;

import java.util.function.Consumer;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Workers;
import org.geomlr.geo.crs.GroundArea;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.vector.FeatureSink;
import org.geomlr.geo.vector.Schema;
import org.geomlr.geo.vector.VectorTarget;
import org.jspecify.annotations.Nullable;

/**
 * A map as valid polygons: one for each patch of pixels that are of one class and connected by their sides. Together
 * they cover exactly the pixels that are not missing. Memory grows with the outlines that cross one row, not with the map.
 */
public final class MapPolygons {
    private static final String TASK = "Tracing polygons";

    /** Beyond this, floats no longer tell whole numbers apart. */
    private static final int LARGEST_CODE = 1 << 24;

    private MapPolygons() {}

    /**
     * Writes the polygons with the fields {@code class}, {@code name}, {@code area_ha} (null without a coordinate system)
     * and {@code confidence} (the mean over the polygon, or null), and returns how many there are.
     *
     * @param confidence on the map's grid, negative where it is missing
     * @param minPixels a smaller patch takes the class with which it has the longest border, unless it touches none
     */
    public static long write(
            RasterSource map, @Nullable RasterSource confidence, int minPixels, VectorTarget target, Workers workers) {
        check(map, confidence, minPixels);
        Grid grid = map.grid();
        RegionFeatures features = new RegionFeatures(grid, map.legend());
        try (FeatureSink sink =
                target.create(new Schema("polygons", grid.crs(), Schema.Shape.POLYGON, RegionFeatures.FIELDS))) {
            Tracer tracer = new Tracer(
                    grid.width(),
                    GroundArea.of(grid).orElse(null),
                    confidence == null ? null : new RowReader(confidence),
                    region -> sink.add(features.next(region)));
            if (minPixels > 1) {
                Sieve sieve = new Sieve(grid.width(), minPixels, tracer::add);
                readRows(map, workers, sieve::add);
                sieve.finish();
            } else {
                readRows(map, workers, tracer::add);
            }
            tracer.finish();
            sink.finish();
        }
        workers.report(TASK, 1);
        return features.count();
    }

    private static void check(RasterSource map, @Nullable RasterSource confidence, int minPixels) {
        if (minPixels < 0) {
            throw new InputException("The minimum mapping unit must be 0 or more pixels, not " + minPixels + ".");
        }
        if (map.bands().size() != 1) {
            throw new InputException(
                    map.name() + " has " + map.bands().size() + " bands. Give a map with one band of classes.");
        }
        if (confidence != null && !confidence.grid().bounds().equals(map.grid().bounds())) {
            throw new InputException(confidence.name() + " is not the size of " + map.name()
                    + ". Give the confidence that was written with that map.");
        }
    }

    private static void readRows(RasterSource map, Workers workers, Consumer<Runs> sink) {
        RowReader reader = new RowReader(map);
        int height = map.grid().height();
        for (int y = 0; y < height; y++) {
            workers.report(TASK, y / (double) height);
            int row = y;
            sink.accept(Runs.of(map.grid().width(), column -> code(map, reader.value(column, row), column, row)));
        }
    }

    private static int code(RasterSource map, float value, int column, int row) {
        if (Float.isNaN(value)) {
            return Runs.MISSING;
        }
        if (value != (int) value || Math.abs(value) >= LARGEST_CODE) {
            throw new InputException(map.name() + " has the value " + value + " at column " + column + ", row " + row
                    + ", which is not a class. Give a classified map.");
        }
        return (int) value;
    }
}
