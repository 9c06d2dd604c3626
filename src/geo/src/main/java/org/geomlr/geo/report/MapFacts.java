package org.geomlr.geo.report;

import org.geomlr.engine.spatial.SpatialPrior;
import org.geomlr.geo.assess.Assessment;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.mapping.AreaTally;
import org.geomlr.geo.mapping.PixelCounts;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.raster.Grid;
import org.jspecify.annotations.Nullable;

/**
 * All that a summary or a report says of a finished map.
 *
 * @param composition a sentence on how the image's sources were put together, or nothing
 * @param reject the least confidence of a classified pixel
 */
public record MapFacts(
        String image,
        String composition,
        Grid grid,
        Legend legend,
        SpatialPrior prior,
        AreaTally areas,
        double reject,
        PixelCounts counts,
        @Nullable Model model,
        @Nullable Assessment assessment) {
    /** The pixels where the image has no data. */
    long missing() {
        return (long) grid.width() * grid.height()
                - areas.pixels()
                - counts.rejected()
                - counts.outside()
                - counts.clouded();
    }
}
