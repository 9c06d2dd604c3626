package org.geomlr.engine.questions;

import java.util.List;
import java.util.stream.Stream;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.learn.Sample;
import org.geomlr.engine.learn.TrainingSet;

/**
 * What the analyst has said so far.
 *
 * @param labels pixels that stand for the labels: with a model, its training set
 * @param places how many points and polygons those come from
 * @param closed the pixels that are not to be asked about, such as all labelled ones
 * @param skipped questions that were left empty, oldest first. Ground like theirs is asked about less.
 */
public record Answers(List<Pixel> labels, int places, PixelMask closed, List<Pixel> skipped) {
    public static final Answers NONE = new Answers(List.of(), 0, PixelMask.NONE, List.of());

    /** So many labels, and as many skipped questions, are enough to learn from. */
    public static final int MAX_TEACHING = 400;

    /** Whoever cannot name a pixel cannot name those this near to it either. */
    private static final int SKIP_RADIUS = 2;

    public static Answers of(TrainingSet training, PixelMask closed, List<Pixel> skipped) {
        return new Answers(training.pixels(), places(training), closed, skipped);
    }

    static int places(TrainingSet training) {
        return (int)
                training.samples().stream().mapToInt(Sample::group).distinct().count();
    }

    /** With a question whose answer is on its way, so that its like is not asked next. */
    public Answers awaiting(Pixel question) {
        return new Answers(Stream.concat(labels.stream(), Stream.of(question)).toList(), places, closed, skipped);
    }

    /** What is left to ask about in an area. */
    PixelMask openIn(PixelMask area) {
        return area.without(closed)
                .without(PixelMask.around(labels, 0))
                .without(PixelMask.around(skipped, SKIP_RADIUS));
    }
}
