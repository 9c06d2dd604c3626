package org.geomlr.engine.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.geomlr.engine.Workers;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Spectra;
import org.geomlr.engine.learn.Fit;
import org.geomlr.engine.learn.Learner;
import org.geomlr.engine.learn.TrainingSet;
import org.geomlr.engine.select.FittedClassifier;
import org.geomlr.engine.semisupervised.Oracle;
import org.geomlr.engine.semisupervised.SelfTraining;
import org.geomlr.engine.settings.Learning;
import org.geomlr.engine.spectral.Examples;
import org.geomlr.engine.spectral.ScalingChoice;
import org.geomlr.engine.spectral.SpectralClassifier;
import org.geomlr.engine.spectral.SpectralTrainer;
import org.geomlr.engine.svm.SupportVectorMachine;

/** Learns by any of the {@link Recipes}. */
record SpectralLearner(Image image, Learning settings, Oracle oracle) implements Learner {
    @Override
    public Fit fit(TrainingSet training, Workers workers) {
        Examples examples = Examples.of(image, training);
        Recipes recipe = new Recipes(settings, training, examples, ScalingChoice.of(examples));
        Optional<SelfTraining> loop = recipe.selfTraining();
        SpectralTrainer trainer = recipe.trainer(workers);
        List<String> findings = new ArrayList<>();
        findings.add(
                recipe.scaling().unitLength()
                        ? "Spectra are compared by shape, at unit length."
                        : "Brightness helps to tell the classes apart, so the bands are standardised.");
        if (trainer instanceof SupportVectorMachine svm) {
            findings.add(
                    String.format(Locale.ROOT, "The machine has C = %.0f and sigma = %s.", svm.cost(), svm.sigma()));
        }
        SpectralClassifier classifier;
        if (loop.isPresent()) {
            SelfTraining.Result result = loop.get().run(image, training, examples, trainer, oracle, workers);
            findings.add(recruited(result.unlabeled(), loop.get().unlabeled()));
            classifier = result.classifier();
        } else {
            classifier = trainer.train(examples, workers);
        }
        UnusedSettings.of(settings).ifPresent(findings::add);
        return new Fit(classifier, recipe.mu(), List.copyOf(findings), new int[0]);
    }

    private static String recruited(int found, int wanted) {
        return "Unlabelled pixels used: " + found
                + (found < wanted ? ", as no more of " + wanted + " qualified." : ".");
    }

    /** A classifier that this learner fitted, with the labelled examples and the trainer behind it. */
    FittedClassifier fitted(TrainingSet training, SpectralClassifier classifier, Workers workers) {
        Examples examples = Examples.of(image, training);
        SpectralTrainer trainer = new Recipes(settings, training, examples, classifier.scaling()).trainer(workers);
        return new FittedClassifier(classifier, trainer, examples, pixels -> Spectra.at(image, pixels));
    }
}
