package org.geomlr.geo.jobs;

import org.geomlr.geo.Context;
import org.geomlr.geo.compose.ComposedImage;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.raster.RasterSource;

/** Learns a model from an image and labels. */
public final class Train {
    private Train() {}

    public static Model run(RasterSource image, Labels labels, TrainOptions options, Context context) {
        return new Trainer(ComposedImage.of(image, context).toLearn(labels, context), options, context)
                .train(labels, context)
                .model();
    }
}
