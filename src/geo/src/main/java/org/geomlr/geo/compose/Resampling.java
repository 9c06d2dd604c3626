package org.geomlr.geo.compose;

import java.util.Optional;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.raster.BandStack;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterView;

/** How a raster is brought onto another grid. */
enum Resampling {
    /** Its pixels are the grid's. */
    NONE(""),
    /** Each of its pixels is a whole square of the grid's. */
    REPEAT("by repeating pixels"),
    NEAREST("by nearest neighbour"),
    BILINEAR("bilinearly"),
    AVERAGE("by averaging");

    /** Pixels that differ by less are taken as they are, since mixing them would change the image's texture. */
    private static final double ALIKE = 1.45;

    /** Repeated further, pixels would show in the map as blocks. */
    private static final int MOST_REPEATS = 6;

    /** What a raster's values allow. */
    enum Content {
        MEASUREMENTS,
        CLASSES,
        /** Any part of a pixel that is not 0 must show. */
        MASK
    }

    /** A raster on a grid, with NaN beyond its own edges. */
    record Result(RasterSource raster, Resampling method) {}

    final String words;

    Resampling(String words) {
        this.words = words;
    }

    /** @param cover the window of the grid in which the raster lies */
    static Result onto(Grid grid, Window cover, RasterSource raster, Content content) {
        if (BandStack.isAligned(grid, raster.grid())) {
            return new Result(RasterView.of(raster).withGrid(grid), NONE);
        }
        Optional<Replication> repeated = Replication.of(raster, grid);
        int factor = repeated.map(Replication::factor).orElse(Integer.MAX_VALUE);
        if (factor <= MOST_REPEATS) {
            return new Result(
                    RasterView.of(raster).withGrid(grid).withValues(repeated.orElseThrow()),
                    factor == 1 ? NONE : REPEAT);
        }
        Registration places = new Registration(grid, raster.grid());
        double[] steps = places.steps(cover);
        double step = Math.sqrt(steps[0] * steps[1]);
        Resampling method = step > ALIKE && content != Content.CLASSES
                ? AVERAGE
                : step < 1 / ALIKE && content == Content.MEASUREMENTS ? BILINEAR : NEAREST;
        RasterSource plain = NoData.asNan(raster);
        return new Result(
                RasterView.of(plain).withGrid(grid).withValues(new Warp(plain, places, method, steps)), method);
    }
}
