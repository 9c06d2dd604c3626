package org.geomlr.geo.jobs;

import org.geomlr.engine.settings.Smoothing;
import org.geomlr.engine.spatial.SpatialPrior;
import org.geomlr.geo.Context;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.Palette;
import org.geomlr.geo.mapping.GivenProbabilities;
import org.geomlr.geo.mapping.TilePredictor;
import org.geomlr.geo.model.Anchors;
import org.geomlr.geo.raster.RasterSource;

/** Applies the spatial prior to probabilities from any tool. */
public final class Segment {
    private static final double DEFAULT_MU = 2;

    private Segment() {}

    /**
     * Maps a raster with one band a class.
     *
     * @param classes names and colours by code, or empty. Where it has as many classes as there are bands, they are the
     *     bands, in the order of their codes.
     */
    public static MapResult run(
            RasterSource probabilities, Legend classes, Smoothing smoothing, MapOutputs outputs, Context context) {
        GivenProbabilities image = new GivenProbabilities(probabilities);
        Legend legend = classes.size() == image.bands()
                ? classes
                : new Legend(image.classes().stream()
                        .map(c -> classes.byCode(c.code()).orElse(c))
                        .toList());
        TilePredictor predictor = new TilePredictor(
                image,
                image.classifier(),
                SpatialPrior.of(DEFAULT_MU).with(smoothing),
                Anchors.NONE,
                Palette.complete(legend),
                outputs.reject);
        return MapRun.run(probabilities, predictor, null, null, outputs, context);
    }
}
