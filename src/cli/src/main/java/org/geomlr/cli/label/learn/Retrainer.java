package org.geomlr.cli.label.learn;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.geomlr.cli.label.store.Snapshot;
import org.geomlr.cli.label.tiles.MapTiles;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Progress;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.settings.Smoothing;
import org.geomlr.geo.Context;
import org.geomlr.geo.jobs.TrainOptions;
import org.geomlr.geo.jobs.Trainer;
import org.geomlr.geo.mapping.TilePredictor;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a model in step with the labels, on a thread of its own. Changes that arrive during a fit are taken together in
 * the next one. The model is published first, so that the overlay waits for neither the curve nor the questions.
 */
public final class Retrainer implements AutoCloseable {
    /**
     * Where learning stands.
     *
     * @param training whether the model is older than the labels
     * @param busy whether a newer model or its questions are on their way
     * @param problem why there is no model or no question, if the reason is other than too few classes
     * @param questions the pixels most worth labelling, best first, leaving out those since labelled or skipped
     */
    public record Status(
            boolean training,
            boolean busy,
            @Nullable Lesson lesson,
            @Nullable String problem,
            Curve curve,
            List<Pixel> questions) {}

    private record Request(Snapshot snapshot, Set<Pixel> skipped, Set<Pixel> settled) {}

    private final Trainer trainer;
    private final TrainOptions options;
    private final Workers workers;
    private final Runnable onChange;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(Daemons.named("geomlr-retrainer"));

    // Only the thread writes these four.
    private volatile @Nullable Lesson lesson;
    private volatile @Nullable String problem;
    private volatile Curve curve = Curve.EMPTY;
    private volatile List<Pixel> questions = List.of();

    private volatile @Nullable Request wanted;
    private volatile @Nullable Request done;
    private long lessons;

    public Retrainer(Project project, Trainer trainer, Runnable onChange) {
        this.trainer = trainer;
        this.options = project.options();
        this.workers = new Workers(project.threads(), (task, fraction) -> stopIfClosed());
        this.onChange = onChange;
    }

    /** Returns at once. */
    public void follow(Snapshot snapshot, Set<Pixel> skipped) {
        Set<Pixel> settled = new HashSet<>(skipped);
        snapshot.labels().forEach(label -> label.pixel().ifPresent(settled::add));
        Request request = new Request(snapshot, Set.copyOf(skipped), settled);
        wanted = request;
        thread.execute(() -> serve(request));
    }

    public Status status() {
        boolean busy = !isLatest(done);
        Request latest = wanted;
        Lesson known = lesson;
        boolean training = busy
                && latest != null
                && latest.snapshot().isEnough()
                && (known == null || !known.snapshot().equals(latest.snapshot()));
        return new Status(training, busy, known, problem, curve, openQuestions());
    }

    @Override
    public void close() {
        Daemons.stop(thread);
    }

    private void serve(Request request) {
        if (!isLatest(request)) {
            return;
        }
        try {
            problem = null;
            if (request.snapshot().isEnough()) {
                ask(learn(request.snapshot()), request);
            } else {
                forget();
            }
        } catch (CancellationException overtaken) {
            // A newer request follows, or the session is over.
        } catch (RuntimeException | OutOfMemoryError failure) {
            forget();
            problem = Daemons.explain(failure);
        }
        done = request;
        onChange.run();
    }

    private Lesson learn(Snapshot snapshot) {
        Lesson last = lesson;
        if (last != null && last.snapshot().equals(snapshot)) {
            return last;
        }
        Context context = new Context(workers, notice -> {});
        Trainer.Trained trained = trainer.train(snapshot.forTraining(), context);
        TilePredictor predictor = TilePredictor.of(trained.model(), trained.scene(), Smoothing.DEFAULTS, 0);
        MapTiles tiles = new MapTiles(predictor, snapshot.classes(), workers);
        Lesson next = new Lesson(++lessons, snapshot, trained, tiles, context.notices());
        if (last != null
                && last.trained().model().legend().size()
                        != trained.model().legend().size()) {
            // They were chosen without knowing of a class.
            questions = List.of();
        }
        lesson = next;
        onChange.run();
        if (last == null || !last.snapshot().labels().equals(snapshot.labels())) {
            curve = curve.then(
                    snapshot.labels().size(), trained.model().parts().summary().accuracy(), tiles.sample());
            onChange.run();
        }
        return next;
    }

    /** While earlier questions last, a new answer matters more than new questions. */
    private void ask(Lesson from, Request request) {
        Progress yielding = (task, fraction) -> {
            stopIfClosed();
            if (!isLatest(request) && openQuestions().size() > 1) {
                throw new CancellationException();
            }
        };
        yielding.report("", 0);
        try {
            questions = Questions.choose(
                    from.trained(), options, request.skipped(), new Workers(workers.threads(), yielding));
        } catch (InputException refusal) {
            // Such as a criterion that this model cannot serve. The model itself is sound.
            questions = List.of();
            problem = Daemons.explain(refusal);
        }
    }

    private List<Pixel> openQuestions() {
        Request latest = wanted;
        return questions.stream()
                .filter(pixel -> latest != null && !latest.settled().contains(pixel))
                .toList();
    }

    private void forget() {
        lesson = null;
        questions = List.of();
    }

    @SuppressWarnings("ReferenceEquality") // Two requests may be equal and still both need serving.
    private boolean isLatest(@Nullable Request request) {
        return request == wanted;
    }

    private void stopIfClosed() {
        if (thread.isShutdown()) {
            throw new CancellationException();
        }
    }
}
