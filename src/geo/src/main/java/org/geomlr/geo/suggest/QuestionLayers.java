package org.geomlr.geo.suggest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.questions.Question;
import org.geomlr.geo.labels.ClassField;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.report.Table;
import org.geomlr.geo.text.Words;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * Questions as layers for the analyst to fill in, and as text.
 *
 * @param legend the model's classes; empty with no model
 */
public record QuestionLayers(List<Question> questions, Grid grid, Legend legend) {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final List<Field> FIELDS = List.of(
            Field.integer(ClassField.RANK),
            Field.text(ClassField.ANSWER),
            Field.text("best"),
            Field.real("p_best"),
            Field.text("second"),
            Field.real("p_second"),
            Field.text("why_asked"),
            Field.real("unfamiliar"));
    private static final int BEST = 2;
    private static final int SECOND = 4;
    private static final int WHY = 6;

    public Layer points() {
        return layer("suggestions", Schema.Shape.POINT, i -> {
            Pixel pixel = questions.get(i).pixel();
            return FACTORY.createPoint(grid.toWorld(pixel.x() + 0.5, pixel.y() + 0.5));
        });
    }

    /** From the pixels of each question's patch. */
    public Layer patches(List<List<Pixel>> patches) {
        AffineTransformation toWorld = new AffineTransformation(
                grid.xPerColumn(), grid.xPerRow(), grid.x0(), grid.yPerColumn(), grid.yPerRow(), grid.y0());
        return layer("patches", Schema.Shape.POLYGON, i -> toWorld.transform(outline(patches.get(i))));
    }

    /** The outline of some pixels, in columns and rows. */
    public static Geometry outline(List<Pixel> pixels) {
        List<Geometry> squares = pixels.stream()
                .map(pixel -> FACTORY.toGeometry(new Envelope(pixel.x(), pixel.x() + 1, pixel.y(), pixel.y() + 1)))
                .toList();
        return DouglasPeuckerSimplifier.simplify(FACTORY.buildGeometry(squares).union(), 0);
    }

    public static String why(Question.Reason reason) {
        return switch (reason) {
            case KIND_OF_GROUND -> "a kind of ground";
            case UNLIKE_EVERY_LABEL -> "unlike every label";
            case TWO_CLASSES_CLOSE -> "two classes are close";
            case FEW_SIMILAR_LABELS -> "few labels are like it";
        };
    }

    /** A layer of {@link #points} as a table. */
    public static String summary(Layer points) {
        boolean guessed =
                points.features().stream().anyMatch(point -> point.values().get(BEST) != null);
        List<List<String>> rows = points.features().stream()
                .map(point -> Stream.of(
                                List.of(
                                        Long.toString(point.id()),
                                        point.values().size() > WHY
                                                ? String.valueOf(point.values().get(WHY))
                                                : ""),
                                guessed ? List.of(guess(point, BEST), guess(point, SECOND)) : List.<String>of(),
                                List.of(
                                        Words.plain(point.geometry().getCoordinate().x),
                                        Words.plain(point.geometry().getCoordinate().y)))
                        .flatMap(List::stream)
                        .toList())
                .toList();
        List<String> head =
                guessed ? List.of("Rank", "Why", "Likeliest", "Second", "x", "y") : List.of("Rank", "Why", "x", "y");
        return "Suggested " + Words.count(rows.size(), "pixel") + " to label.\n\n"
                + new Table(head, rows, head.size() - 2, List.of()).text();
    }

    private static String guess(Feature point, int field) {
        return point.values().get(field) + " ("
                + Words.percent(point.values().get(field + 1) instanceof Double p ? p : Double.NaN) + ")";
    }

    private Layer layer(String name, Schema.Shape shape, IntFunction<Geometry> geometry) {
        return new Layer(
                new Schema(name, grid.crs(), shape, FIELDS),
                IntStream.range(0, questions.size())
                        .mapToObj(i -> feature(i + 1, geometry.apply(i), questions.get(i)))
                        .toList());
    }

    private Feature feature(long rank, Geometry geometry, Question question) {
        List<@Nullable Object> values = new ArrayList<>(Collections.nCopies(FIELDS.size(), null));
        values.set(0, rank);
        List<Integer> ranking = question.ranking();
        for (int place = 0; place < Math.min(2, ranking.size()); place++) {
            values.set(BEST + 2 * place, legend.get(ranking.get(place)).name());
            values.set(BEST + 2 * place + 1, rounded(question.probabilities()[ranking.get(place)]));
        }
        values.set(WHY, why(question.reason()));
        values.set(WHY + 1, Float.isNaN(question.unfamiliarity()) ? null : rounded(question.unfamiliarity()));
        return new Feature(rank, geometry, Collections.unmodifiableList(values));
    }

    private static Double rounded(float share) {
        return Math.rint(1e4 * share) / 1e4;
    }
}
