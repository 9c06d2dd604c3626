package org.geomlr.geo.mapping;

import java.util.List;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterLayout;
import org.geomlr.geo.raster.SampleType;

/** The types and no-data values of the rasters that a prediction writes. */
public final class MapLayouts {
    /** The no-data value of confidence and probabilities. */
    public static final int NO_PROBABILITY = -1;

    private static final int MAX_BYTE = 255;

    private MapLayouts() {}

    /** The narrowest type that holds the codes and a no-data value, which is 0 unless 0 is a class. */
    public static RasterLayout map(Grid grid, Legend legend) {
        int noData = noData(legend);
        int top = Math.max(noData, legend.get(legend.size() - 1).code());
        SampleType type = noData < 0 ? SampleType.INT32 : top <= MAX_BYTE ? SampleType.UINT8 : SampleType.UINT16;
        return new RasterLayout(grid, List.of(Band.of("class", type, noData)), legend);
    }

    public static int noData(Legend legend) {
        if (legend.get(0).code() != 0) {
            return 0;
        }
        int top = legend.get(legend.size() - 1).code();
        return top < MAX_BYTE ? MAX_BYTE : top < MapClass.MAX_CODE ? MapClass.MAX_CODE : -1;
    }

    public static RasterLayout confidence(Grid grid) {
        return new RasterLayout(grid, List.of(Band.of("confidence", SampleType.FLOAT32, NO_PROBABILITY)), Legend.EMPTY);
    }

    public static RasterLayout unfamiliar(Grid grid) {
        return new RasterLayout(grid, List.of(Band.of("unfamiliar", SampleType.FLOAT32, NO_PROBABILITY)), Legend.EMPTY);
    }

    /** One band a class, named like {@code 3: forest}, which {@link GivenProbabilities} reads back. */
    public static RasterLayout probabilities(Grid grid, Legend legend) {
        return new RasterLayout(
                grid,
                legend.classes().stream()
                        .map(c -> Band.of(c.code() + ": " + c.name(), SampleType.FLOAT32, NO_PROBABILITY))
                        .toList(),
                Legend.EMPTY);
    }
}
