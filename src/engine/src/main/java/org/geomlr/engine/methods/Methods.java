package org.geomlr.engine.methods;

import org.geomlr.engine.InputException;
import org.geomlr.engine.Workers;
import org.geomlr.engine.auto.AutoClassifier;
import org.geomlr.engine.auto.AutoLearner;
import org.geomlr.engine.auto.format1.Format1Classifier;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.learn.Classifier;
import org.geomlr.engine.learn.Learner;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.learn.TrainingSet;
import org.geomlr.engine.select.FittedClassifier;
import org.geomlr.engine.select.Selector;
import org.geomlr.engine.semisupervised.Oracle;
import org.geomlr.engine.settings.Criterion;
import org.geomlr.engine.settings.Learning;
import org.geomlr.engine.settings.Method;
import org.geomlr.engine.spectral.SpectralClassifier;

/** From a method's name to its learner, and from a saved state to its classifier. */
public final class Methods {
    private Methods() {}

    public static Learner learner(Image image, Learning settings) {
        return switch (settings.method()) {
            case AUTO -> new UnusedSettings.Reporting(new AutoLearner(image, settings.seed()), settings);
            default -> new SpectralLearner(image, settings, Oracle.NONE);
        };
    }

    /** A learner that lets an experiment watch its rounds and give true labels, if the method has rounds. */
    public static Learner learner(Image image, Learning settings, Oracle oracle) {
        return takesUnlabeled(settings.method())
                ? new SpectralLearner(image, settings, oracle)
                : learner(image, settings);
    }

    /** Whether a method recruits unlabelled pixels, round by round. */
    public static boolean takesUnlabeled(Method method) {
        return switch (method) {
            case GRAPH, SOFT, EM, SELF, SVM_SELF -> true;
            case AUTO, MLR, SUBSPACE, SVM -> false;
        };
    }

    /**
     * Ranks pixels for a classifier that was learnt from a training set with these settings. The criterion is theirs, or
     * else {@code bt}.
     *
     * @throws InputException if the method cannot support the criterion
     */
    public static Selector selector(
            Image image, Learning settings, TrainingSet training, Classifier classifier, Workers workers) {
        Criterion criterion = settings.criterion().orElse(Criterion.BT);
        if (Selector.needsClassifier(criterion) && classifier instanceof SpectralClassifier spectral) {
            FittedClassifier fitted =
                    new SpectralLearner(image, settings, Oracle.NONE).fitted(training, spectral, workers);
            return Selector.of(criterion, settings.seed(), fitted, workers);
        }
        return Selector.of(criterion, settings.seed());
    }

    /** The criterion by which questions are asked: that of the settings, or else the method's own. */
    public static Criterion queryCriterion(Learning settings) {
        return settings.criterion().orElse(settings.method() == Method.AUTO ? Criterion.VARIANCE : Criterion.BT);
    }

    /** What has the views of a learner's image: itself if it is the default method's, and else one that is. */
    public static AutoLearner withViews(Learner learner, Image image, Learning settings) {
        return learner instanceof UnusedSettings.Reporting reporting && reporting.learner() instanceof AutoLearner auto
                ? auto
                : new AutoLearner(image, settings.seed());
    }

    /** Refuses, before any learning, a criterion that a method cannot support. */
    public static void requireSupport(Method method, Criterion criterion) {
        boolean supported =
                switch (method) {
                    case AUTO -> !Selector.needsClassifier(criterion);
                    case SVM, SVM_SELF -> criterion != Criterion.MI && criterion != Criterion.VARIANCE;
                    case MLR, GRAPH, SUBSPACE, SOFT, EM, SELF -> criterion != Criterion.VARIANCE;
                };
        if (!supported) {
            throw Selector.unsupported(criterion);
        }
    }

    /** The most labelled pixels that a method takes. Callers sample larger sets down. */
    public static int maxSamples(Learning settings) {
        return switch (settings.method()) {
            case AUTO -> AutoLearner.MAX_SAMPLES;
            case MLR, SUBSPACE -> 5000;
            default -> 1000;
        };
    }

    /** Rebuilds a classifier from its {@link Classifier#state()}. */
    public static Classifier restore(State state) {
        return switch (state.text("type")) {
            case Format1Classifier.TYPE -> Format1Classifier.restore(state);
            case AutoClassifier.TYPE -> AutoClassifier.restore(state);
            case SpectralClassifier.TYPE -> SpectralModels.restore(state);
            default -> throw new InputException("its classifier \"" + state.text("type") + "\" is unknown");
        };
    }
}
