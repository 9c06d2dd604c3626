package org.geomlr.geo.jobs;

import org.geomlr.engine.InputException;
import org.geomlr.engine.settings.Smoothing;
import org.geomlr.geo.Context;
import org.geomlr.geo.compose.ComposedImage;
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
        return run(image, model, PredictOptions.DEFAULTS.withSmoothing(smoothing), outputs, context);
    }

    /**
     * Maps the image and writes the outputs. The context is told if the image looks unlike the training image.
     *
     * @throws InputException if the image lacks the model's bands
     */
    public static MapResult run(
            RasterSource image, Model model, PredictOptions options, MapOutputs outputs, Context context) {
        ComposedImage composed = ComposedImage.of(image, context);
        Scene scene = model.parts().sceneOf(composed, model.parts().match(composed, options.normalize(), context));
        return MapRun.run(
                composed,
                TilePredictor.of(model, scene, options.smoothing(), outputs.reject),
                model,
                null,
                outputs,
                context);
    }
}
