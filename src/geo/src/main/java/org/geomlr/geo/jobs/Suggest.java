package org.geomlr.geo.jobs;

import java.util.List;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.methods.Methods;
import org.geomlr.engine.questions.Answers;
import org.geomlr.engine.questions.CurrentModel;
import org.geomlr.engine.questions.EvenPatches;
import org.geomlr.engine.questions.PixelMask;
import org.geomlr.engine.questions.Question;
import org.geomlr.engine.questions.QuestionPicker;
import org.geomlr.geo.Context;
import org.geomlr.geo.compose.ComposedImage;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.rasterize.LabelGrid;
import org.geomlr.geo.suggest.LabelsSoFar;
import org.geomlr.geo.suggest.QuestionLayers;
import org.geomlr.geo.text.Words;
import org.geomlr.geo.vector.Layer;
import org.jspecify.annotations.Nullable;

/** Says where to label next. */
public final class Suggest {
    private static final int MAX_COUNT = 10_000;

    private Suggest() {}

    /** The points of {@link #ask}. */
    public static Layer run(
            RasterSource image,
            Labels labels,
            TrainOptions options,
            int count,
            @Nullable Labels within,
            Context context) {
        return ask(image, labels, options, count, within, context).points();
    }

    /**
     * Trains, and picks the pixels whose labels would teach the model most. With fewer than two classes, it picks pixels
     * that cover the image's kinds of ground.
     *
     * @param labels with earlier questions, also those that were left empty; null if there are none yet
     * @param within if given, only pixels under its features, or where its rasters are not 0 or missing, are suggested
     */
    public static Suggestions ask(
            RasterSource image,
            @Nullable Labels labels,
            TrainOptions options,
            int count,
            @Nullable Labels within,
            Context context) {
        if (count < 1 || count > MAX_COUNT) {
            throw new InputException(
                    "The number of suggestions must be from 1 to " + Words.number(MAX_COUNT) + ", not " + count + ".");
        }
        Methods.requireSupport(options.learning().method(), Methods.queryCriterion(options.learning()));
        Workers workers = context.workers();
        Grid grid = image.grid();
        ComposedImage composed = ComposedImage.of(image, context);
        PixelMask area = area(composed, within, context);
        LabelsSoFar soFar =
                new LabelsSoFar(labels == null ? new Labels(List.of(), List.of(), null, Legend.EMPTY) : labels, grid);
        if (soFar.emptyQuestions() > 0) {
            context.notice("Left empty, and not asked again: " + Words.count(soFar.emptyQuestions(), "point") + ".");
        }
        LabelGrid placed = soFar.isEmpty() ? null : new LabelGrid(soFar.answered(), grid, context);
        Trainer trainer =
                new Trainer(placed == null ? composed : composed.toLearn(soFar.answered(), context), options, context);
        Trainer.Trained trained = null;
        if (placed != null && placed.legend().size() > 1) {
            trained = trainer.train(soFar.answered(), placed, context);
        } else if (labels != null) {
            context.notice(
                    "Fewer than two classes have labels, so the points cover the image's other kinds of ground.");
        }
        CurrentModel model = trained == null ? null : trained.current();
        Answers answers = soFar.answers(trainer.scene(), grid, placed, model == null ? null : model.training());
        QuestionPicker picker = trainer.picker(area);
        List<Pixel> picked = workers.timed("choosing questions", () -> picker.pick(model, answers, count, workers));
        if (picked.size() < count) {
            context.notice("Only " + Words.count(picked.size(), "unlabelled pixel") + " could be suggested.");
        }
        List<Question> questions = workers.timed(
                "explaining questions",
                () -> Question.about(picked, trainer.scene(), model, picker.covers(model), workers));
        return new Suggestions(
                new QuestionLayers(
                        questions,
                        grid,
                        trained == null ? Legend.EMPTY : trained.model().legend()),
                placed == null ? soFar.answered().classes() : placed.legend(),
                () -> {
                    EvenPatches patches = picker.patches(workers);
                    return workers.map("Outlining patches", picked.size(), i -> patches.around(picked.get(i)));
                });
    }

    /** The points that {@link #run} gave, as plain text. */
    public static String summary(Layer points) {
        return QuestionLayers.summary(points);
    }

    private static PixelMask area(ComposedImage image, @Nullable Labels within, Context context) {
        LabelGrid mapped = image.area().shapes();
        PixelMask area = mapped == null ? PixelMask.ALL : LabelsSoFar.mask(mapped);
        return within == null ? area : area.and(LabelsSoFar.mask(LabelGrid.ofArea(within, image.grid(), context)));
    }
}
