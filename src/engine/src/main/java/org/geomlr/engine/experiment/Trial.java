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
import org.geomlr.engine.select.Candidate;
import org.geomlr.engine.settings.Inference;
import org.geomlr.engine.settings.Learning;
import org.geomlr.engine.spatial.SpatialPrior;
import org.geomlr.engine.spatial.TileMapper;

/** One run of one contender: learn and score, and in active learning ask for labels and do so again. */
final class Trial {
    record Result(List<Checkpoint> curve, TileMapper last, List<String> findings, long learningNanos) {}

    private final Image image;
    private final Protocol protocol;
    private final Contender contender;
    private final Learning settings;
    private final Workers workers;
    private final List<Checkpoint> curve = new ArrayList<>();

    Trial(Image image, Protocol protocol, Contender contender, long seed, Workers workers) {
        this.image = image;
        this.protocol = protocol;
        this.contender = contender;
        this.settings = contender.learning().withSeed(seed);
        this.workers = workers;
    }

    /** Runs once, telling {@code progress} the share of the labels that it has. */
    Result run(Draw start, DoubleConsumer progress) {
        ReferenceOracle oracle = new ReferenceOracle(protocol.optimal() ? start.pool() : Map.of());
        Learner learner = Methods.learner(image, settings, oracle);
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
            int wanted = Math.min(protocol.batch(), protocol.total() - training.size());
            List<Sample> pool = wanted > 0 ? List.copyOf(draw.pool().values()) : List.of();
            TileMapper mapper = mapper(fit.classifier(), fit, training);
            Survey survey = new Survey(image, mapper, test, pool, contender.ranking(), workers);
            curve.add(survey.checkpoint(training.size(), oracle.unlabeled()));
            if (pool.isEmpty()) {
                return new Result(List.copyOf(curve), mapper, fit.findings(), learningNanos);
            }
            draw = draw.knowing(ask(fit.classifier(), training, survey.candidates(), wanted));
            progress.accept(training.size() / (double) protocol.total());
        }
    }

    private void score(ReferenceOracle.Stage stage, Fit fit, TrainingSet training, List<Sample> test) {
        TileMapper mapper = mapper(stage.classifier(), fit, training);
        curve.add(new Survey(image, mapper, test, List.of(), Ranking.SPECTRAL, workers)
                .checkpoint(training.size(), stage.unlabeled()));
    }

    /** Active learning maps by belief propagation unless told otherwise, as its paper does. */
    private TileMapper mapper(Classifier classifier, Fit fit, TrainingSet training) {
        SpatialPrior usual = SpatialPrior.of(fit.mu());
        SpatialPrior prior =
                protocol.isActive() ? new SpatialPrior(Inference.MPM, usual.mu(), usual.neighbors()) : usual;
        return new TileMapper(classifier, prior.with(protocol.smoothing()), training.samples());
    }

    private List<Pixel> ask(Classifier classifier, TrainingSet training, List<Candidate> pool, int count) {
        return Methods.selector(image, settings.withCriterion(contender.query()), training, classifier, workers)
                .pick(pool, count)
                .stream()
                .map(Candidate::pixel)
                .toList();
    }
}
