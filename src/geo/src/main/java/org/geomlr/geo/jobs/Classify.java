package org.geomlr.geo.jobs;

import org.geomlr.engine.InputException;
import org.geomlr.engine.settings.Smoothing;
import org.geomlr.geo.Context;
import org.geomlr.geo.compose.ComposedImage;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.mapping.TilePredictor;
import org.geomlr.geo.raster.RasterSource;

/** Trains and maps in one go. It gives the pixels of {@link Train} followed by {@link Predict}. */
public final class Classify {
    private Classify() {}

    /**
     * Learns from the labels and writes the outputs. The same input and options give the same pixels on any number of
     * threads.
     *
     * @throws InputException if the labels give fewer than two classes on the image, or an input cannot be used
     */
    public static MapResult run(
            RasterSource image, Labels labels, TrainOptions options, MapOutputs outputs, Context context) {
        ComposedImage composed = ComposedImage.of(image, context);
        if (outputs.validation != null) {
            composed.requireApartFrom(outputs.validation);
        }
        Trainer.Trained trained =
                new Trainer(composed.toLearn(labels, context), options, context).train(labels, context);
        TilePredictor predictor =
                TilePredictor.of(trained.model(), trained.scene(), Smoothing.DEFAULTS, outputs.reject);
        return MapRun.run(composed, predictor, trained.model(), trained.labels(), outputs, context);
    }
}
