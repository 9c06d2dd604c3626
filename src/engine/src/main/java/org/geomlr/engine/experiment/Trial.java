package org.geomlr.engine.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.learn.Classifier;
import org.geomlr.engine.learn.Fit;
import org.geomlr.engine.learn.Learner;
import org.geomlr.engine.learn.Sample;
import org.geomlr.engine.learn.TrainingSet;
import org.geomlr.engine.methods.Methods;
import org.geomlr.engine.questions.Answers;
import org.geomlr.engine.questions.CurrentModel;
import org.geomlr.engine.questions.PixelMask;
import org.geomlr.engine.questions.QuestionPicker;
import org.geomlr.engine.settings.Inference;
import org.geomlr.engine.settings.Learning;
import org.geomlr.engine.settings.Smoothing;
import org.geomlr.engine.spatial.SpatialPrior;
import org.geomlr.engine.spatial.TileMapper;

/** One run of one compared method: learn and score, and in active learning ask for labels and do so again. */
final class Trial {
    record Result(List<Checkpoint> curve, TileMapper last, List<String> findings, long learningNanos) {}

    private final Image image;
    private final Protocol protocol;
    private final ComparedMethod comparedMethod;
    private final Learning settings;
    private final Workers workers;
    private final List<Checkpoint> curve = new ArrayList<>();

    Trial(Image image, Protocol protocol, ComparedMethod comparedMethod, long seed, Workers workers) {
        this.image = image;
        this.protocol = protocol;
        this.comparedMethod = comparedMethod;
        this.settings = comparedMethod.learning().withSeed(seed);
        this.workers = workers;
    }

    /** Runs once, telling {@code progress} the share of the labels that it has. */
    Result run(Draw start, DoubleConsumer progress) {
        ReferenceOracle oracle = new ReferenceOracle(protocol.optimal() ? start.pool() : Map.of());
        Learner learner = Methods.learner(image, settings, oracle);
        Learning asking = settings.withCriterion(comparedMethod.query());
        QuestionPicker picker = new QuestionPicker(
                image, asking, learner, PixelMask.around(start.pool().keySet(), 0));
        long learningNanos = 0;
        for (Draw draw = start; ; ) {
            TrainingSet training = draw.training();
            long began = System.nanoTime();
            Fit fit = learner.fit(training, workers);
            learningNanos += System.nanoTime() - began;
            List<Sample> test = draw.testWithout(oracle.revealed());
            if (protocol.curves() && !protocol.isActive()) {
                oracle.earlierStages().forEach(stage -> score(stage, fit, training, test));
            }

            TileMapper mapper = mapper(fit.classifier(), fit, training);
            curve.add(
                    new ReferenceMapper(image, mapper, test, workers).checkpoint(training.size(), oracle.unlabeled()));
            int wanted = Math.min(protocol.batch(), protocol.total() - training.size());
            List<Pixel> asked = wanted > 0
                    ? picker.pick(
                            ranked(mapper, training), Answers.of(training, PixelMask.NONE, List.of()), wanted, workers)
                    : List.of();
            if (asked.isEmpty()) {
                return new Result(List.copyOf(curve), mapper, fit.findings(), learningNanos);
            }
            draw = draw.knowing(asked);
            progress.accept(training.size() / (double) protocol.total());
        }
    }

    private void score(ReferenceOracle.Stage stage, Fit fit, TrainingSet training, List<Sample> test) {
        TileMapper mapper = mapper(stage.classifier(), fit, training);
        curve.add(new ReferenceMapper(image, mapper, test, workers).checkpoint(training.size(), stage.unlabeled()));
    }

    /** Active learning maps by belief propagation unless told otherwise, as its paper does. */
    private TileMapper mapper(Classifier classifier, Fit fit, TrainingSet training) {
        SpatialPrior usual = SpatialPrior.of(fit.mu());
        SpatialPrior prior =
                protocol.isActive() ? new SpatialPrior(Inference.MPM, usual.mu(), usual.neighbors()) : usual;
        return new TileMapper(classifier, prior.with(protocol.smoothing()), training.samples());
    }

    private CurrentModel ranked(TileMapper mapper, TrainingSet training) {
        Inference inference = comparedMethod.ranking() == Ranking.SPECTRAL ? Inference.NONE : Inference.MPM;
        return CurrentModel.onMarginals(
                training, mapper.classifier(), mapper.prior().with(new Smoothing(inference, null, null)));
    }
}
