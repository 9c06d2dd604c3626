package org.geomlr.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.util.SerializableConfiguration;
import org.geomlr.engine.settings.Inference;
import org.geomlr.engine.settings.Smoothing;
import org.geomlr.formats.ImageSettings;
import org.geomlr.formats.Sources;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.http.HttpFile;
import org.geomlr.geo.Context;
import org.geomlr.geo.compose.ComposedImage;
import org.geomlr.geo.compose.ImageOptions;
import org.geomlr.geo.compose.ImageSource;
import org.geomlr.geo.compose.Images;
import org.geomlr.geo.mapping.AreaMapper;
import org.geomlr.geo.mapping.TilePredictor;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * All that decides the map's pixels. The driver and every executor open it alike, and get the same image and mapper.
 *
 * @param images full names, with no pattern left
 */
record Prediction(
        List<String> images,
        ImageSettings settings,
        @Nullable ShippedArea area,
        String modelName,
        String modelJson,
        Tuning tuning,
        SerializableConfiguration hadoop)
        implements Serializable {
    /** How the model is applied. What is null is the model's own. */
    record Tuning(
            @Nullable Inference inference,
            @Nullable Double mu,
            @Nullable Integer neighbors,
            double reject,
            boolean normalize)
            implements Serializable {
        Smoothing smoothing() {
            return new Smoothing(inference, mu, neighbors);
        }
    }

    Prediction asMosaic() {
        return new Prediction(images, settings.asMosaic(), area, modelName, modelJson, tuning, hadoop);
    }

    Model model() {
        return Model.fromJson(modelJson, modelName);
    }

    /** The caller closes the sources. */
    List<ImageSource> sources(Context context, Consumer<HadoopFile> read) throws IOException {
        Configuration configuration = hadoop.value();
        List<Location> files = new ArrayList<>();
        for (String name : images) {
            files.add(
                    HttpFile.isAddress(name)
                            ? HttpFile.at(name)
                            : HadoopFile.of(name, configuration).telling(read));
        }
        return Sources.at(files, model(), context, file -> {});
    }

    RasterSource image(List<ImageSource> sources, Context context) {
        ImageOptions options =
                settings.options(unused -> Objects.requireNonNull(area).layer());
        return Images.compose(sources, options, context);
    }

    AreaMapper mapper(RasterSource image, Model model, Context context) {
        ComposedImage composed = ComposedImage.of(image, context);
        Scene scene = model.parts().sceneOf(composed, model.parts().match(composed, tuning.normalize(), context));
        return new AreaMapper(composed, TilePredictor.of(model, scene, tuning.smoothing(), tuning.reject()));
    }
}
