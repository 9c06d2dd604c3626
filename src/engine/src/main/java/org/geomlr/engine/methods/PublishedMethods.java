package org.geomlr.engine.methods;

import java.util.List;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Workers;
import org.geomlr.engine.features.Features;
import org.geomlr.engine.features.Scaling;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.learn.Fit;
import org.geomlr.engine.learn.Learner;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.learn.TrainingSet;
import org.geomlr.engine.logistic.Softmax;
import org.geomlr.engine.logistic.SparseLogistic;
import org.geomlr.engine.settings.Kernel;
import org.geomlr.engine.settings.Learning;
import org.geomlr.engine.settings.Method;
import org.geomlr.engine.settings.Names;
import org.geomlr.engine.spectral.Decision;
import org.geomlr.engine.spectral.Examples;
import org.geomlr.engine.spectral.FeatureLearner;
import org.geomlr.engine.spectral.LinearScores;
import org.geomlr.engine.spectral.ScalingChoice;
import org.geomlr.engine.spectral.SpectralClassifier;

/** The methods of the papers, each a combination of features, a trainer and a source of unlabelled pixels. */
record PublishedMethods(Image image, Learning settings) implements Learner {
    private static final double SIGMA = 0.8;
    private static final double LAMBDA = 0.001;
    private static final double MU = 2;

    @Override
    public Fit fit(TrainingSet training, Workers workers) {
        if (settings.method() != Method.MLR) {
            throw new InputException("The method " + Names.of(settings.method()) + " is not available.");
        }
        Examples examples = Examples.of(image, training);
        Scaling scaling = ScalingChoice.of(examples);
        FeatureLearner features = settings.kernel() == Kernel.LINEAR
                ? FeatureLearner.linear()
                : FeatureLearner.rbf(settings.sigma().orElse(SIGMA));
        SpectralClassifier classifier =
                new SparseLogistic(scaling, features, settings.lambda().orElse(LAMBDA)).train(examples, workers);
        String finding = scaling.unitLength() ? "Spectra were scaled to unit length." : "Bands were standardised.";
        return new Fit(classifier, MU, List.of(finding), new int[0]);
    }

    static SpectralClassifier restore(State state) {
        Scaling scaling = Scaling.restore(state.child("scaling"));
        Features features = Features.restore(state.child("features"), scaling.bands());
        return new SpectralClassifier(scaling, features, decision(state.child("decision"), features.size()));
    }

    private static Decision decision(State state, int features) {
        return switch (state.text("type")) {
            case Softmax.TYPE -> new Softmax(LinearScores.restore(state, features));
            default -> throw new InputException("its decision \"" + state.text("type") + "\" is unknown");
        };
    }
}
