package org.geomlr.geo.experiment;

import java.util.Arrays;
import java.util.List;
import org.geomlr.engine.InputException;
import org.geomlr.engine.experiment.ComparedMethod;
import org.geomlr.engine.experiment.MonteCarlo;
import org.geomlr.engine.experiment.Outcome;
import org.geomlr.engine.experiment.Protocol;
import org.geomlr.engine.learn.TrainingSet;
import org.geomlr.engine.methods.Methods;
import org.geomlr.geo.Context;
import org.geomlr.geo.compose.ComposedImage;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.rasterize.LabelGrid;
import org.geomlr.geo.scene.BandRanges;
import org.geomlr.geo.scene.BandSurvey;
import org.geomlr.geo.scene.Scene;
import org.geomlr.geo.text.Words;
import org.geomlr.geo.training.TrainingPixels;
import org.jspecify.annotations.Nullable;

/**
 * A finished experiment.
 *
 * @param reference its valid pixels, whose labels are indices into the legend
 */
public record Experiment(
        Scene scene,
        String referenceName,
        Legend legend,
        TrainingSet reference,
        Protocol protocol,
        List<Outcome> outcomes) {
    /** The reference is held in memory, so a larger one is sampled. */
    private static final int MAX_REFERENCE = 250_000;

    /** Runs every compared method on some bands of an image, such as {@code 1-5,7}; null for all. */
    public static Experiment run(
            RasterSource image,
            @Nullable String bands,
            Labels labels,
            Protocol protocol,
            List<ComparedMethod> comparedMethods,
            Context context) {
        if (protocol.optimal()
                && comparedMethods.stream()
                        .noneMatch(c -> Methods.takesUnlabeled(c.learning().method()))) {
            throw new InputException("optimal gives true labels to the pixels that a method recruits, and none of these"
                    + " recruits any. Choose a method such as self.");
        }
        ComposedImage composed = ComposedImage.of(image, context);
        composed.requireApartFrom(labels);
        Scene scene = new BandSurvey(composed.cutToArea(), BandRanges.parse(bands, composed), context.workers())
                .scene(context);
        LabelGrid grid = new LabelGrid(labels, scene.grid(), context);
        TrainingPixels pixels =
                TrainingPixels.draw(grid, labels.name(), scene, MAX_REFERENCE, protocol.seed(), context);
        long labelled = Arrays.stream(pixels.labelled()).sum();
        if (labelled > pixels.set().size()) {
            context.notice("The reference has " + Words.count(labelled, "pixel") + ". The experiment uses "
                    + Words.number(pixels.set().size()) + " of them, in which small classes and fields weigh more.");
        }
        TrainingSet reference = WholeFields.of(pixels);
        List<Outcome> outcomes = new MonteCarlo(scene, reference, protocol).run(comparedMethods, context.workers());
        return new Experiment(scene, labels.name(), pixels.legend(), reference, protocol, outcomes);
    }

    /** The protocol and the tables, as plain text. */
    public String summary() {
        return ExperimentTables.summary(this);
    }

    /** The figures as JSON, with null for those that cannot be had. docs/papers.md lists the keys. */
    public String toJson() {
        return ExperimentJson.write(this);
    }

    /** One self-contained HTML page, with learning curves and the maps of the first run. */
    public String report(Context context) {
        return ExperimentReport.html(this, context);
    }
}
