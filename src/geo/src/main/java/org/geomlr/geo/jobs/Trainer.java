package org.geomlr.geo.jobs;

import java.util.LinkedHashMap;
import java.util.Map;
import org.geomlr.engine.Internal;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Spectra;
import org.geomlr.engine.learn.Fit;
import org.geomlr.engine.learn.Learner;
import org.geomlr.engine.methods.Methods;
import org.geomlr.engine.questions.CurrentModel;
import org.geomlr.engine.questions.PixelMask;
import org.geomlr.engine.questions.QuestionPicker;
import org.geomlr.engine.spatial.SpatialPrior;
import org.geomlr.geo.Context;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.model.Anchors;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.model.ModelBands;
import org.geomlr.geo.model.PixelSize;
import org.geomlr.geo.model.Provenance;
import org.geomlr.geo.model.TrainingSummary;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.rasterize.LabelGrid;
import org.geomlr.geo.scene.BandRanges;
import org.geomlr.geo.scene.BandSurvey;
import org.geomlr.geo.scene.Scene;
import org.geomlr.geo.training.TrainingPixels;

/** Trains on one image as often as its labels change, keeping what depends on the image alone. One thread at a time. */
@Internal
public final class Trainer {
    /** A model, with the scene and labels that it came from. */
    public record Trained(Model model, Scene scene, LabelGrid labels, TrainingPixels pixels, Learner learner) {
        /** The model as questions see it. */
        public CurrentModel current() {
            return CurrentModel.onMarginals(
                    pixels.set(), model.parts().classifier(), model.parts().prior());
        }
    }

    private final TrainOptions options;
    private final Scene scene;
    private final ModelBands bands;
    private final Learner learner;

    public Trainer(RasterSource image, TrainOptions options, Context context) {
        this.options = options;
        BandSurvey survey = context.workers()
                .timed(
                        "checking bands",
                        () -> new BandSurvey(image, BandRanges.parse(options.bands(), image), context.workers()));
        scene = survey.scene(context);
        bands = ModelBands.of(scene, survey, options.bands() != null);
        learner = Methods.learner(scene, options.learning());
    }

    public Scene scene() {
        return scene;
    }

    /** A picker for this image. It shares the learner, and so its thread. */
    public QuestionPicker picker(PixelMask area) {
        return new QuestionPicker(scene, options.learning(), learner, area);
    }

    public Trained train(Labels labels, Context context) {
        return train(
                labels,
                context.workers().timed("labels to pixels", () -> new LabelGrid(labels, scene.grid(), context)),
                context);
    }

    Trained train(Labels labels, LabelGrid grid, Context context) {
        Workers workers = context.workers();
        TrainingPixels pixels = workers.timed(
                "labels to pixels",
                () -> TrainingPixels.draw(
                        grid,
                        labels.name(),
                        scene,
                        options.budget(),
                        options.learning().seed(),
                        context));
        Fit fit = workers.timed("learning", () -> learner.fit(pixels.set(), workers));
        float[][] spectra = Spectra.at(scene, pixels.set().pixels());
        Map<String, String> settings = new LinkedHashMap<>();
        grid.fields().stream().findFirst().ifPresent(field -> settings.put("field", field));
        settings.putAll(options.describe());
        Model model = new Model(new Model.Parts(
                Provenance.now(scene.source().name(), labels.name(), settings),
                pixels.legend(),
                bands.including(spectra),
                PixelSize.of(scene.grid()),
                SpatialPrior.of(fit.mu()).with(options.smoothing()),
                TrainingSummary.of(pixels, spectra, fit),
                Anchors.of(pixels.set(), spectra),
                scene.gaps(),
                fit.classifier()));
        return new Trained(model, scene, grid, pixels, learner);
    }
}
