package org.geomlr.engine.methods;

import java.util.List;
import java.util.Optional;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Workers;
import org.geomlr.engine.features.Scaling;
import org.geomlr.engine.learn.TrainingSet;
import org.geomlr.engine.logistic.GraphLogistic;
import org.geomlr.engine.logistic.SparseLogistic;
import org.geomlr.engine.semisupervised.PseudoLabeler;
import org.geomlr.engine.semisupervised.SelfTraining;
import org.geomlr.engine.settings.Criterion;
import org.geomlr.engine.settings.Inference;
import org.geomlr.engine.settings.Kernel;
import org.geomlr.engine.settings.Learning;
import org.geomlr.engine.settings.Method;
import org.geomlr.engine.spatial.SpatialPrior;
import org.geomlr.engine.spectral.Examples;
import org.geomlr.engine.spectral.FeatureLearner;
import org.geomlr.engine.spectral.SpectralTrainer;
import org.geomlr.engine.svm.SupportVectorMachine;
import org.geomlr.engine.svm.SvmTuning;

/** The published methods as combinations of parts, with their defaults. */
record Recipes(Learning settings, TrainingSet training, Examples examples, Scaling scaling) {
    private static final double SIGMA = 0.8;
    private static final double GRAPH_SIGMA = 0.6;
    private static final double LAMBDA = 0.001;

    /** For the graph prior, and for distances to subspaces, which flatter the pixels that they were fitted to. */
    private static final double STRONG_LAMBDA = 0.1;

    private static final double MU = 2;
    private static final double EM_MU = 4;
    private static final int SELF_PER_ROUND = 25;
    private static final int MAX_DEFAULT_UNLABELED = 1000;

    /** What learns from examples. */
    SpectralTrainer trainer(Workers workers) {
        return switch (settings.method()) {
            case MLR, SOFT, SELF -> new SparseLogistic(scaling, features(SIGMA), lambda(LAMBDA));
            // No warm starts: the last M-step's errors would return through the marginals and feed on themselves.
            case EM -> new SparseLogistic(scaling, features(SIGMA), lambda(LAMBDA)).withoutWarmStarts();
            case GRAPH -> new GraphLogistic(scaling, features(GRAPH_SIGMA), lambda(STRONG_LAMBDA));
            case SUBSPACE -> subspace(STRONG_LAMBDA);
            case SVM, SVM_SELF ->
                SvmTuning.tune(
                        scaling,
                        examples,
                        training,
                        settings.sigma().map(List::of).orElse(SvmTuning.SIGMAS),
                        workers);
            case AUTO -> throw new IllegalArgumentException("auto is not one of the published methods.");
        };
    }

    /** Where unlabelled pixels come from, how many and how many a round, for the methods that take them. */
    Optional<SelfTraining> selfTraining() {
        int labeled = training.size();
        int few = Math.max(SELF_PER_ROUND, labeled / 10);
        return switch (settings.method()) {
            case GRAPH -> loop(PseudoLabeler.blankNeighbors(criterion(Criterion.ENTROPY)), unlabeled(2), labeled);
            case SOFT ->
                loop(
                        PseudoLabeler.secondOpinion(subspace(LAMBDA), settings.hardLabels(), criterion(Criterion.BT)),
                        unlabeled(5),
                        labeled - 1);
            case EM ->
                loop(
                        PseudoLabeler.marginals(new SpatialPrior(Inference.MPM, EM_MU, 4), criterion(Criterion.RANDOM)),
                        unlabeled(7),
                        labeled);
            case SELF -> loop(PseudoLabeler.confirmedNeighbors(criterion(Criterion.BT)), unlabeled(5), few);
            case SVM_SELF ->
                loop(PseudoLabeler.confirmedNeighbors(criterion(Criterion.BT)), withinSvm(unlabeled(5)), few);
            case AUTO, MLR, SUBSPACE, SVM -> Optional.empty();
        };
    }

    /** The strength of the spatial prior that suits the method. */
    double mu() {
        return settings.method() == Method.EM ? EM_MU : MU;
    }

    private Optional<SelfTraining> loop(PseudoLabeler labeler, int unlabeled, int perRound) {
        return Optional.of(new SelfTraining(labeler, unlabeled, perRound, settings.seed()));
    }

    private FeatureLearner features(double sigma) {
        return settings.kernel() == Kernel.LINEAR
                ? FeatureLearner.linear()
                : FeatureLearner.rbf(settings.sigma().orElse(sigma));
    }

    private SpectralTrainer subspace(double lambda) {
        return new SparseLogistic(scaling, FeatureLearner.subspaces(), lambda(lambda));
    }

    private double lambda(double fallback) {
        return settings.lambda().orElse(fallback);
    }

    private Criterion criterion(Criterion fallback) {
        return settings.criterion().orElse(fallback);
    }

    private int unlabeled(int perLabel) {
        return settings.unlabeled().orElse(Math.min(MAX_DEFAULT_UNLABELED, perLabel * training.size()));
    }

    private int withinSvm(int unlabeled) {
        int room = Math.max(0, SupportVectorMachine.MAX_EXAMPLES - training.size());
        if (unlabeled > room) {
            throw new InputException("The support vector machine takes " + SupportVectorMachine.MAX_EXAMPLES
                    + " pixels in all, so with " + training.size() + " labelled ones unlabeled can be at most " + room
                    + ", not " + unlabeled + ". The method self takes more.");
        }
        return unlabeled;
    }
}
