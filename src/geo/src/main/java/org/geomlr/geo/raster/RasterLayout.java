package org.geomlr.geo.raster;

import java.util.List;
import org.geomlr.geo.legend.Legend;

/**
 * A raster that is about to be written. Its bands share one type (UINT8, UINT16, INT32 or FLOAT32) and no-data value.
 *
 * @param legend the classes of a map; empty for other rasters
 */
public record RasterLayout(Grid grid, List<Band> bands, Legend legend) {}
