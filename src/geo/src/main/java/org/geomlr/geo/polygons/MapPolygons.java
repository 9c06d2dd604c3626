package org.geomlr.geo.polygons;

import java.util.function.Consumer;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.GroundArea;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.scene.ClassRaster;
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
        ClassRaster classes = new ClassRaster(map);
        Grid grid = map.grid();
        RegionFeatures features = new RegionFeatures(grid, map.legend());
        try (FeatureSink sink =
                target.create(new Schema("polygons", grid.crs(), Schema.Shape.POLYGON, RegionFeatures.FIELDS))) {
            Tracer tracer = new Tracer(
                    grid.width(),
                    GroundArea.of(grid).orElse(null),
                    confidence == null
                            ? null
                            : new RowReader<>(grid.bounds(), strip -> confidence.read(strip, new int[] {0})[0]),
                    region -> sink.add(features.next(region)));
            if (minPixels > 1) {
                Sieve sieve = new Sieve(grid.width(), minPixels, tracer::add);
                readRows(classes, workers, sieve::add);
                sieve.finish();
            } else {
                readRows(classes, workers, tracer::add);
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
        if (confidence != null && !confidence.grid().bounds().equals(map.grid().bounds())) {
            throw new InputException(confidence.name() + " is not the size of " + map.name()
                    + ". Give the confidence that was written with that map.");
        }
    }

    private static void readRows(ClassRaster map, Workers workers, Consumer<Runs> sink) {
        Window bounds = map.source().grid().bounds();
        RowReader<int[]> reader = new RowReader<>(bounds, map::read);
        for (int y = 0; y < bounds.height(); y++) {
            workers.report(TASK, y / (double) bounds.height());
            int[] codes = reader.strip(y);
            int start = reader.start(y);
            sink.accept(Runs.of(bounds.width(), x -> codes[start + x]));
        }
    }
}
