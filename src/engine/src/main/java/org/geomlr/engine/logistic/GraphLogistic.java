package org.geomlr.engine.logistic;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.geomlr.engine.Workers;
import org.geomlr.engine.features.Features;
import org.geomlr.engine.features.Scaling;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.spectral.Examples;
import org.geomlr.engine.spectral.FeatureLearner;
import org.geomlr.engine.spectral.SpectralClassifier;
import org.geomlr.engine.spectral.SpectralTrainer;

/**
 * Multinomial logistic regression whose prior, of weight {@code lambda}, wants the scores smooth over a graph of the
 * examples. Those with a blank label count in the graph alone.
 */
public record GraphLogistic(Scaling scaling, FeatureLearner featureLearner, double lambda) implements SpectralTrainer {
    private static final int STEPS = 20;
    private static final double MIN_LAMBDA = 1e-6;

    /** The ridge that keeps the prior proper where the graph says nothing. */
    private static final double TAU = 1e-4;

    @Override
    public SpectralClassifier train(Examples examples, Workers workers) {
        Features features = featureLearner.learn(scaling, examples);
        float[][] bands = scaling.bandsOf(examples.spectra());
        float[][] byPixel = FloatMatrices.transpose(Softmax.withConstant(features.of(bands)));
        DMatrixRMaj precision =
                PixelGraph.of(examples.pixels(), FloatMatrices.transpose(bands)).roughness(byPixel);
        for (int f = 0; f < precision.numRows; f++) {
            precision.add(f, f, TAU);
        }
        int[] labeled = examples.labeled();
        GeneralizedEm em = new GeneralizedEm(
                FloatMatrices.transpose(FloatMatrices.rows(byPixel, labeled)),
                FloatMatrices.transpose(FloatMatrices.rows(examples.labels(), labeled)),
                precision,
                Math.max(MIN_LAMBDA, lambda));
        for (int step = 0; step < STEPS; step++) {
            workers.report("learning", step / (double) STEPS);
            em.step();
        }
        return Softmax.classifier(scaling, features, relativeToLast(em.weights()));
    }

    private static float[][] relativeToLast(float[][] weights) {
        float[] last = weights[weights.length - 1];
        float[][] others = Arrays.copyOf(weights, weights.length - 1);
        for (float[] row : others) {
            for (int f = 0; f < row.length; f++) {
                row[f] -= last[f];
            }
        }
        return others;
    }
}
