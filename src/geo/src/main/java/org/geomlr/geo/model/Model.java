package org.geomlr.geo.model;

import org.geomlr.engine.Internal;
import org.geomlr.engine.gaps.GapModel;
import org.geomlr.engine.learn.Classifier;
import org.geomlr.engine.spatial.SpatialPrior;
import org.geomlr.geo.Context;
import org.geomlr.geo.compose.ComposedImage;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.scene.Scene;
import org.jspecify.annotations.Nullable;

/** All that prediction needs, and where it came from. Immutable, and safe for several threads. */
public final class Model {
    /** The format of new models. Every earlier one stays readable, and {@link #toJson} keeps a model in its own. */
    public static final int FORMAT_VERSION = 2;

    /**
     * What a model is made of.
     *
     * @param gaps none in format 1, where a pixel that lacks any band is missing
     */
    @Internal
    public record Parts(
            Provenance provenance,
            Legend legend,
            ModelBands bands,
            PixelSize pixelSize,
            SpatialPrior prior,
            TrainingSummary summary,
            Anchors anchors,
            @Nullable GapModel gaps,
            Classifier classifier) {
        /** The model's bands in an image. Refuses an image that cannot fit, and tells of one that may not. */
        public Scene sceneOf(RasterSource image, Context context) {
            return sceneOf(image, match(image, false, context));
        }

        /** The same in two steps: this one looks at a sample of the image, and may match its values to the training image's. */
        public BandMatch match(RasterSource image, boolean normalize, Context context) {
            BandMatch match = new ImageCheck(bands, asTrainedOn(image), context).match(normalize, gaps != null);
            if (classifier.margin() > 0) {
                pixelSize.compare(image, context);
            }
            return match;
        }

        /** The model's view of the image that was matched, or of any part of it. It reads nothing. */
        public Scene sceneOf(RasterSource image, BandMatch match) {
            return new Scene(match.adjust(asTrainedOn(image)), match.bands(), gaps);
        }

        private RasterSource asTrainedOn(RasterSource image) {
            return bands.readsPaletteIndices() && image instanceof ComposedImage composed
                    ? composed.withoutPalette()
                    : image;
        }
    }

    private final Parts parts;

    @Internal
    public Model(Parts parts) {
        this.parts = parts;
    }

    /**
     * Reads a model, or refuses one that is cut, damaged or from a later release.
     *
     * @param name what to call the model in messages
     */
    public static Model fromJson(String json, String name) {
        return new Model(ModelFormat.read(json, name));
    }

    /** Text from which {@link #fromJson} restores a model that gives the same pixels. */
    public String toJson() {
        return ModelFormat.write(parts);
    }

    /** The classes that it tells apart. */
    public Legend legend() {
        return parts.legend();
    }

    @Internal
    public Parts parts() {
        return parts;
    }
}
