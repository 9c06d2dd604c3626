package org.geomlr.geo.jobs;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Internal;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.methods.Methods;
import org.geomlr.engine.select.Candidate;
import org.geomlr.engine.select.Selector;
import org.geomlr.engine.settings.Inference;
import org.geomlr.engine.settings.Smoothing;
import org.geomlr.geo.Context;
import org.geomlr.geo.compose.ComposedImage;
import org.geomlr.geo.labels.ClassField;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.mapping.TilePredictor;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.rasterize.LabelGrid;
import org.geomlr.geo.report.Table;
import org.geomlr.geo.suggest.QueryPicker;
import org.geomlr.geo.text.Words;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/** Says where to label next. */
public final class Suggest {
    private static final int MAX_COUNT = 10_000;
    private static final List<Field> FIELDS = List.of(
            Field.integer(ClassField.RANK),
            Field.text(ClassField.ANSWER),
            Field.text("best"),
            Field.real("p_best"),
            Field.text("second"),
            Field.real("p_second"));

    private Suggest() {}

    /**
     * Trains, then ranks the unlabelled pixels on their spatial marginals. The points come best first, spread apart, and
     * with an empty field {@code class}: filled in, the layer serves as more labels.
     *
     * @param within if given, only pixels under its features or labelled in its rasters are suggested
     */
    public static Layer run(
            RasterSource image,
            Labels labels,
            TrainOptions options,
            int count,
            @Nullable Labels within,
            Context context) {
        if (count < 1 || count > MAX_COUNT) {
            throw new InputException(
                    "The number of suggestions must be from 1 to " + Words.number(MAX_COUNT) + ", not " + count + ".");
        }
        ComposedImage composed = ComposedImage.of(image, context);
        LabelGrid area = within == null ? composed.area().shapes() : LabelGrid.ofArea(within, image.grid(), context);
        Trainer.Trained trained =
                new Trainer(composed.toLearn(labels, context), options, context).train(labels, context);
        List<Candidate> picked = picker(trained, options, area, context.workers())
                .pick(Tiling.tiles(composed.area().window()), count, context.workers());
        if (picked.size() < count) {
            context.notice("Only " + Words.count(picked.size(), "unlabelled pixel") + " could be suggested.");
        }
        List<Feature> points = IntStream.range(0, picked.size())
                .mapToObj(i -> point(
                        i + 1, picked.get(i), image.grid(), trained.model().legend()))
                .toList();
        return new Layer(new Schema("suggestions", image.grid().crs(), Schema.Shape.POINT, FIELDS), points);
    }

    /** Picks for a model that is already trained: on the marginals, unless it has no spatial prior. */
    @Internal
    public static QueryPicker picker(
            Trainer.Trained trained, TrainOptions options, @Nullable LabelGrid within, Workers workers) {
        Model.Parts model = trained.model().parts();
        Inference inference = model.prior().inference() == Inference.NONE ? Inference.NONE : Inference.MPM;
        TilePredictor predictor =
                TilePredictor.of(trained.model(), trained.scene(), new Smoothing(inference, null, null), 0);
        Selector selector = Methods.selector(
                trained.scene(), options.learning(), trained.pixels().set(), model.classifier(), workers);
        return new QueryPicker(predictor, selector, trained.labels(), within);
    }

    /** The points that {@link #run} gave, as plain text. */
    public static String summary(Layer points) {
        List<List<String>> rows = points.features().stream()
                .map(point -> List.of(
                        Long.toString(point.id()),
                        guess(point, 2),
                        guess(point, 4),
                        Words.plain(point.geometry().getCoordinate().x),
                        Words.plain(point.geometry().getCoordinate().y)))
                .toList();
        return "Suggested " + Words.count(rows.size(), "pixel") + " to label.\n\n"
                + new Table(List.of("Rank", "Likeliest", "Second", "x", "y"), rows, 3, List.of()).text();
    }

    private static String guess(Feature point, int field) {
        return point.values().get(field) + " ("
                + Words.percent(point.values().get(field + 1) instanceof Double p ? p : Double.NaN) + ")";
    }

    private static Feature point(long rank, Candidate candidate, Grid grid, Legend legend) {
        float[] p = candidate.probabilities();
        List<Integer> order = IntStream.range(0, p.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -p[k]))
                .toList();
        Point centre = new GeometryFactory()
                .createPoint(grid.toWorld(
                        candidate.pixel().x() + 0.5, candidate.pixel().y() + 0.5));
        return Feature.of(
                rank,
                centre,
                rank,
                null,
                legend.get(order.get(0)).name(),
                rounded(p[order.get(0)]),
                legend.get(order.get(1)).name(),
                rounded(p[order.get(1)]));
    }

    private static double rounded(float probability) {
        return Math.rint(1e4 * probability) / 1e4;
    }
}
