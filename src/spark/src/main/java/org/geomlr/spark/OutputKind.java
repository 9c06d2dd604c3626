package org.geomlr.spark;

import java.util.Set;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.mapping.MapLayouts;
import org.geomlr.geo.mapping.TilePredictor;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterLayout;

/** The rasters that a job can write. */
enum OutputKind {
    MAP,
    CONFIDENCE,
    PROBABILITIES,
    UNFAMILIAR;

    static TilePredictor.Detail detail(Set<OutputKind> wanted) {
        return new TilePredictor.Detail(wanted.contains(PROBABILITIES), wanted.contains(UNFAMILIAR));
    }

    RasterLayout layout(Grid grid, Legend legend) {
        return switch (this) {
            case MAP -> MapLayouts.map(grid, legend);
            case CONFIDENCE -> MapLayouts.confidence(grid);
            case UNFAMILIAR -> MapLayouts.unfamiliar(grid);
            case PROBABILITIES -> MapLayouts.probabilities(grid, legend);
        };
    }

    float[][] bands(TilePredictor.Predicted tile) {
        return switch (this) {
            case MAP -> new float[][] {tile.codes()};
            case CONFIDENCE -> new float[][] {tile.confidence()};
            case UNFAMILIAR -> new float[][] {tile.unfamiliar()};
            case PROBABILITIES -> tile.probabilities();
        };
    }
}
