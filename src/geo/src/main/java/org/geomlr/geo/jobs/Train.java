package org.geomlr.geo.jobs;

import org.geomlr.engine.InputException;
import org.geomlr.geo.Context;
import org.geomlr.geo.compose.ComposedImage;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.raster.RasterSource;

/** Learns a model from an image and labels. */
public final class Train {
    private Train() {}

    /**
     * Learns from the labels, in any coordinate system. The model keeps no hold on the image.
     *
     * @throws InputException if the labels give fewer than two classes on the image, or an input cannot be used
     */
    public static Model run(RasterSource image, Labels labels, TrainOptions options, Context context) {
        return new Trainer(ComposedImage.of(image, context).toLearn(labels, context), options, context)
                .train(labels, context)
                .model();
    }
}
