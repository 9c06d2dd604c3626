package org.geomlr.cli.label.learn;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.geomlr.cli.label.store.Snapshot;
import org.geomlr.cli.label.tiles.MapTiles;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Progress;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.questions.Answers;
import org.geomlr.engine.questions.CurrentModel;
import org.geomlr.engine.questions.EvenPatches;
import org.geomlr.engine.questions.PixelMask;
import org.geomlr.engine.questions.QuestionPicker;
import org.geomlr.engine.settings.Smoothing;
import org.geomlr.geo.Context;
import org.geomlr.geo.jobs.Trainer;
import org.geomlr.geo.mapping.TilePredictor;
import org.geomlr.geo.rasterize.LabelGrid;
import org.geomlr.geo.scene.Scene;
import org.geomlr.geo.suggest.LabelsSoFar;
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
            @Nullable LearntModel learntModel,
            @Nullable String problem,
            Curve curve,
            List<Pixel> questions) {}

    private static final int BATCH = 8;

    private record Request(Snapshot snapshot) {}

    private final Trainer trainer;
    private final QuestionPicker picker;
    private final Workers workers;
    private final Runnable onChange;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(Daemons.named("geomlr-retrainer"));

    // Only the thread writes these five.
    private volatile @Nullable LearntModel learntModel;
    private volatile @Nullable String problem;
    private volatile @Nullable EvenPatches patches;
    private volatile Curve curve = Curve.EMPTY;
    private volatile List<Pixel> questions = List.of();

    private volatile @Nullable Request wanted;
    private volatile @Nullable Request done;
    private long learntModels;
    private @Nullable Snapshot questioned;

    public Retrainer(Project project, Trainer trainer, Runnable onChange) {
        this.trainer = trainer;
        this.picker = trainer.picker(PixelMask.ALL);
        this.workers = new Workers(project.threads(), (task, fraction) -> stopIfClosed());
        this.onChange = onChange;
    }

    /** Returns at once. */
    public void follow(Snapshot snapshot) {
        Request request = new Request(snapshot);
        wanted = request;
        thread.execute(() -> serve(request));
    }

    public Status status() {
        boolean busy = !isLatest(done);
        Request latest = wanted;
        LearntModel known = learntModel;
        boolean training = busy
                && latest != null
                && latest.snapshot().isEnough()
                && (known == null || !known.snapshot().trainsLike(latest.snapshot()));
        return new Status(training, busy, known, problem, curve, openQuestions());
    }

    /** The even patch around a pixel; only the pixel itself until the image has been measured. */
    public List<Pixel> patch(Pixel pixel) {
        EvenPatches measured = patches;
        return measured == null ? List.of(pixel) : measured.around(pixel);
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
                learntModel = null;
                ask(null, request);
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

    private LearntModel learn(Snapshot snapshot) {
        LearntModel last = learntModel;
        if (last != null && last.snapshot().trainsLike(snapshot)) {
            return last;
        }
        Context context = new Context(workers, notice -> {});
        Trainer.Trained trained = trainer.train(snapshot.forTraining(), context);
        TilePredictor predictor = TilePredictor.of(trained.model(), trained.scene(), Smoothing.DEFAULTS, 0);
        MapTiles tiles = new MapTiles(predictor, snapshot.classes(), workers);
        LearntModel next = new LearntModel(
                ++learntModels, snapshot, trained, tiles, context.notices(), picker.covers(trained.current()));

        learntModel = next;
        onChange.run();
        if (last == null || !last.snapshot().labels().equals(snapshot.labels())) {
            curve = curve.then(
                    snapshot.labels().size(), trained.model().parts().summary().accuracy(), tiles.sample());
            onChange.run();
        }
        return next;
    }

    /** While earlier questions last, a new answer matters more than new questions. */
    private void ask(@Nullable LearntModel from, Request request) {
        Progress yielding = (task, fraction) -> {
            stopIfClosed();
            if (!isLatest(request) && openQuestions().size() > 1) {
                throw new CancellationException();
            }
        };
        Snapshot snapshot = request.snapshot();
        if (questioned != null
                && questioned.labels().equals(snapshot.labels())
                && questioned.skipped().equals(snapshot.skipped())
                && !questions.isEmpty()) {
            return;
        }
        yielding.report("", 0);
        // Once the first question is settled, the page shows the next without waiting for this batch.
        boolean answering = !questions.isEmpty() && !isOpen(questions.get(0), snapshot);
        Optional<Pixel> shown = questions.stream()
                .filter(pixel -> answering && isOpen(pixel, snapshot))
                .findFirst();
        try {
            Workers yielded = new Workers(workers.threads(), yielding);
            patches = picker.patches(yielded);
            CurrentModel model = from == null ? null : from.trained().current();
            Answers answers = answers(snapshot, from);
            List<Pixel> picked = picker.pick(model, shown.map(answers::awaiting).orElse(answers), BATCH, yielded);
            questions = Stream.concat(shown.stream(), picked.stream()).toList();
            questioned = snapshot;
        } catch (InputException refusal) {
            // Such as a criterion that this model cannot serve. The model itself is sound.
            questions = List.of();
            problem = Daemons.explain(refusal);
        }
    }

    private Answers answers(Snapshot snapshot, @Nullable LearntModel from) {
        Scene scene = trainer.scene();
        LabelsSoFar soFar = new LabelsSoFar(snapshot.withSkipped(), scene.grid());
        if (from != null) {
            return soFar.answers(
                    scene,
                    scene.grid(),
                    from.trained().labels(),
                    from.trained().pixels().set());
        }
        LabelGrid placed =
                snapshot.labels().isEmpty() ? null : new LabelGrid(soFar.answered(), scene.grid(), Context.quiet());
        return soFar.answers(scene, scene.grid(), placed, null);
    }

    private List<Pixel> openQuestions() {
        Request latest = wanted;
        return questions.stream()
                .filter(pixel -> latest != null && isOpen(pixel, latest.snapshot()))
                .toList();
    }

    private static boolean isOpen(Pixel question, Snapshot snapshot) {
        return !snapshot.skipped().contains(question) && !snapshot.isLabelled(question);
    }

    private void forget() {
        learntModel = null;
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
