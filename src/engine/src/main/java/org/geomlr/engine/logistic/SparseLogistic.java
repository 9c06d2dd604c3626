package org.geomlr.engine.logistic;

import org.geomlr.engine.InputException;
import org.geomlr.engine.Workers;
import org.geomlr.engine.features.Features;
import org.geomlr.engine.features.Scaling;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.spectral.Examples;
import org.geomlr.engine.spectral.FeatureLearner;
import org.geomlr.engine.spectral.SpectralClassifier;
import org.geomlr.engine.spectral.SpectralTrainer;

/** Multinomial logistic regression with a Laplace prior of weight {@code lambda}. The labels may be soft. */
public record SparseLogistic(Scaling scaling, FeatureLearner featureLearner, double lambda) implements SpectralTrainer {
    private static final int WARM_STEPS = 50;

    @Override
    public SpectralClassifier train(Examples examples, Workers workers) {
        Features features = featureLearner.learn(scaling, examples);
        Lorsal lorsal = problem(features, examples);
        return classifier(features, lorsal.solve(lorsal.coldScores(), Lorsal.STEPS, workers));
    }

    /**
     * Starts from scores, not weights, so that the features are free to change. They lie half way from the previous ones
     * to the labels: the previous scores alone would carry their errors through so few steps.
     */
    @Override
    public SpectralClassifier retrain(SpectralClassifier previous, Examples examples, Workers workers) {
        if (!(previous.decision() instanceof Softmax softmax)) {
            return train(examples, workers);
        }
        float[][] scores = new float[examples.classes() - 1][examples.size()];
        softmax.scores().compute(previous.featuresOf(examples.spectra()), scores, examples.size());
        Features features = featureLearner.learn(scaling, examples);
        Lorsal lorsal = problem(features, examples);
        float[][] cold = lorsal.coldScores();
        for (int k = 0; k < scores.length; k++) {
            for (int j = 0; j < scores[k].length; j++) {
                scores[k][j] = (scores[k][j] + cold[k][j]) / 2;
            }
        }
        return classifier(features, lorsal.solve(scores, WARM_STEPS, workers));
    }

    private Lorsal problem(Features features, Examples examples) {
        float[][] values = Softmax.withConstant(features.of(scaling.bandsOf(examples.spectra())));
        return new Lorsal(values, FloatMatrices.transpose(examples.labels()), lambda);
    }

    private SpectralClassifier classifier(Features features, float[][] weights) {
        SpectralClassifier classifier = Softmax.classifier(scaling, features, weights);
        if (classifier.decision() instanceof Softmax softmax && softmax.scores().usedFeatures().length == 0) {
            throw new InputException(
                    "Nothing was learnt: with lambda " + lambda + " every weight is zero. Lower lambda,"
                            + " add labels, or check that the classes differ in the image.");
        }
        return classifier;
    }
}
