package org.geomlr.geo.assess;

import org.geomlr.geo.raster.RasterSource;
import org.jspecify.annotations.Nullable;

/** How a reference was drawn, where its own fields do not say. Immutable. */
public final class SampleDesign {
    /** Points drawn one by one, in the strata that they store, or else at random or in the classes of the map. */
    public static final SampleDesign DEFAULTS = new SampleDesign(null, null);

    final @Nullable String cluster;
    final @Nullable RasterSource strata;

    private SampleDesign(@Nullable String cluster, @Nullable RasterSource strata) {
        this.cluster = cluster;
        this.strata = strata;
    }

    /** The attribute that the features of one plot, transect or block share. */
    public SampleDesign withCluster(@Nullable String field) {
        return new SampleDesign(field, strata);
    }

    /** The classified raster in whose classes the points were drawn, on any grid. */
    public SampleDesign withStrata(@Nullable RasterSource raster) {
        return new SampleDesign(cluster, raster);
    }
}
