package org.geomlr.geo.jobs;

import org.geomlr.engine.settings.Smoothing;
import org.geomlr.geo.Context;
import org.geomlr.geo.mapping.TilePredictor;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.scene.Scene;

/** Applies a saved model to an image with the same bands. */
public final class Predict {
    private Predict() {}

    /** Whatever {@code smoothing} sets replaces the model's own spatial settings. */
    public static MapResult run(
            RasterSource image, Model model, Smoothing smoothing, MapOutputs outputs, Context context) {
        Scene scene = model.parts().sceneOf(image, context);
        return MapRun.run(
                image, TilePredictor.of(model, scene, smoothing, outputs.reject), model, null, outputs, context);
    }
}
