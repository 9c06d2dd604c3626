package org.geomlr.geo.report;

import org.geomlr.engine.spatial.SpatialPrior;
import org.geomlr.geo.assess.Assessment;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.mapping.AreaTally;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.raster.Grid;
import org.jspecify.annotations.Nullable;

/**
 * All that a summary or a report says of a finished map.
 *
 * @param rejected how many pixels had less confidence than {@code reject}
 */
public record MapFacts(
        String image,
        Grid grid,
        Legend legend,
        SpatialPrior prior,
        AreaTally areas,
        double reject,
        long rejected,
        @Nullable Model model,
        @Nullable Assessment assessment) {
    /** The pixels where the image has no data. */
    long missing() {
        return (long) grid.width() * grid.height() - areas.pixels() - rejected;
    }
}
