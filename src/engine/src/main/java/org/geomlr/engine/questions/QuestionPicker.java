package org.geomlr.engine.questions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.engine.Workers;
import org.geomlr.engine.auto.AutoClassifier;
import org.geomlr.engine.auto.AutoLearner;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.learn.Learner;
import org.geomlr.engine.math.Rows;
import org.geomlr.engine.math.Spread;
import org.geomlr.engine.methods.Methods;
import org.geomlr.engine.select.Selector;
import org.geomlr.engine.settings.Criterion;
import org.geomlr.engine.settings.Learning;
import org.geomlr.engine.views.Points;
import org.geomlr.engine.views.SceneViews;
import org.geomlr.engine.views.ViewExtractor;
import org.jspecify.annotations.Nullable;

/**
 * Picks the pixels of one image whose labels would teach most. It keeps what depends on the image alone, so that the next
 * batch is quick; a batch never depends on earlier calls. One thread at a time, which is also its learner's.
 */
public final class QuestionPicker {
    /** With fewer labelled places, a model knows too little to say what it lacks. */
    private static final int FIRST_PLACES = 8;

    private static final int POOL = 4000;

    /** After so many more answers, other pixels are looked at, and of a large image other parts. */
    private static final int ANSWERS_A_POOL = 30;

    /** A larger batch is put together from parts, each chosen in its own share of the pool. */
    private static final int MAX_BATCH = 250;

    /** Roughly what the views of one window take. */
    private static final long WINDOW_BYTES = 80 << 20;

    private record Drawn(long seed, int size, PixelPool pool) {}

    private final Image image;
    private final Learning settings;

    private final AutoLearner viewer;
    private final PixelMask area;
    private final Map<Pixel, Points> skippedViews = new HashMap<>();
    private @Nullable SceneViews views;
    private @Nullable Drawn drawn;

    /**
     * @param learner of the same image and settings, whose measurements are used again
     * @param area the pixels that may be asked about
     */
    public QuestionPicker(Image image, Learning settings, Learner learner, PixelMask area) {
        this.image = image;
        this.settings = settings;

        this.viewer = Methods.withViews(learner, image, settings);
        this.area = area;
    }

    /**
     * So many different pixels, best first, or fewer if no more are left. With no model, they cover the kinds of ground.
     *
     * @throws InputException if the method cannot support the criterion
     */
    public List<Pixel> pick(@Nullable CurrentModel model, Answers answers, int count, Workers workers) {
        Criterion criterion = Methods.queryCriterion(settings);
        long seed = new SplittableRandom(settings.seed()).nextLong()
                + (answers.places() + answers.skipped().size()) / ANSWERS_A_POOL;
        PixelMask open = answers.openIn(area);
        if (model != null && criterion != Criterion.VARIANCE) {
            Selector selector = Methods.selector(
                    image, settings, model.training(), model.mapper().classifier(), workers);
            return new RankedQuestions(image, model.mapper(), selector)
                    .pick(SearchWindow.sample(image, open, seed, workers), count, workers);
        }
        if (model != null) {
            Methods.requireSupport(settings.method(), criterion);
        }
        return pool(open, count, seed, workers)
                .map(pool -> byVariance(pool, model, answers, Math.min(count, pool.size()), workers))
                .orElse(List.of());
    }

    /** Whether the questions cover the kinds of ground, rather than follow a model. */
    public boolean covers(@Nullable CurrentModel model) {
        return model == null
                || (Methods.queryCriterion(settings) == Criterion.VARIANCE
                        && Answers.places(model.training()) < FIRST_PLACES);
    }

    public EvenPatches patches(Workers workers) {
        return new EvenPatches(image, views(workers).extractor());
    }

    private List<Pixel> byVariance(
            PixelPool pool, @Nullable CurrentModel model, Answers answers, int count, Workers workers) {
        GroundKernel kernel = new GroundKernel(views(workers).probes());
        Points asked = asked(answers, workers);
        int answered = Math.min(Answers.MAX_TEACHING, answers.labels().size());
        AutoClassifier classifier = model != null && !covers(model)
                ? (AutoClassifier) model.mapper().classifier()
                : null;
        int parts = (count - 1) / MAX_BATCH + 1;
        List<List<Pixel>> batches = new ArrayList<>();
        for (int p = 0; p < parts; p++) {
            workers.report("Choosing questions", p / (double) parts);
            PixelPool part = pool.select(
                    IntStream.iterate(p, i -> i < pool.size(), i -> i + parts).toArray());
            float[] answerable = Answerability.byEvenness(part);
            if (asked.size() > answered) {
                Rows.multiply(answerable, Answerability.byAnswers(part, asked, answered, kernel), answerable.length);
            }
            VarianceQuestions questions = new VarianceQuestions(part, answerable, settings.seed() + asked.size());
            int share = (count - p - 1) / parts + 1;
            batches.add(
                    classifier == null
                            ? questions.covering(kernel, asked, share)
                            : questions.teaching(
                                    classifier,
                                    asked.select(IntStream.range(0, answered).toArray()),
                                    share));
        }
        return IntStream.range(0, count)
                .mapToObj(i -> batches.get(i % parts).get(i / parts))
                .toList();
    }

    /** The views of some of the labels, and then of the latest skipped questions. */
    private Points asked(Answers answers, Workers workers) {
        List<Pixel> skipped = answers.skipped()
                .subList(
                        Math.max(0, answers.skipped().size() - Answers.MAX_TEACHING),
                        answers.skipped().size());
        SceneViews scene = views(workers);
        List<Pixel> fresh = skipped.stream()
                .filter(pixel -> !skippedViews.containsKey(pixel))
                .toList();
        // All labels are asked for, so that the learner still finds them remembered.
        List<Pixel> wanted =
                Stream.concat(answers.labels().stream(), fresh.stream()).toList();
        Points found = wanted.isEmpty() ? scene.probes() : scene.at(wanted, workers);
        for (int i = 0; i < fresh.size(); i++) {
            skippedViews.put(
                    fresh.get(i), found.select(new int[] {answers.labels().size() + i}));
        }
        List<Points> parts = new ArrayList<>(
                List.of(found.select(Spread.indices(answers.labels().size(), Answers.MAX_TEACHING))));
        skipped.forEach(pixel -> parts.add(Objects.requireNonNull(skippedViews.get(pixel))));
        return Points.join(parts);
    }

    /** The pool is drawn from the whole area, so that it can be kept, unless too little of that is still open. */
    private Optional<PixelPool> pool(PixelMask open, int count, long seed, Workers workers) {
        int size = Math.max(POOL, 2 * count);
        ViewExtractor extractor = views(workers).extractor();
        if (drawn == null || drawn.seed != seed || drawn.size != size) {
            drawn = draw(extractor, area, size, seed, workers)
                    .map(pool -> new Drawn(seed, size, pool))
                    .orElse(null);
        }
        if (drawn == null) {
            return Optional.empty();
        }
        PixelPool left = drawn.pool.within(open, image.bounds());
        return 2 * left.size() > drawn.pool.size() ? Optional.of(left) : draw(extractor, open, size, seed, workers);
    }

    private Optional<PixelPool> draw(ViewExtractor extractor, PixelMask mask, int size, long seed, Workers workers) {
        List<SearchWindow> windows = SearchWindow.sample(image, mask, seed, workers);
        return PixelPool.draw(image, extractor, windows, size, seed, workers.fitting(WINDOW_BYTES));
    }

    /** A fit may have measured the image anew, which outdates all that was kept. */
    private SceneViews views(Workers workers) {
        SceneViews current = viewer.views(workers);
        if (current != views) {
            views = current;
            drawn = null;
            skippedViews.clear();
        }
        return current;
    }
}
