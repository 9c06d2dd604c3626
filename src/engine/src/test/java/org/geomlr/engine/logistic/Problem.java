package org.geomlr.engine.logistic;

import java.util.Random;

/** A small random problem of logistic regression, with its likelihood written plainly in double precision. */
record Problem(float[][] features, float[][] labels) {
    /** Overlapping classes, so that the likelihood has a maximum. */
    static Problem random(long seed, int classes, int size, int pixels) {
        Random random = new Random(seed);
        float[][] features = new float[size][pixels];
        float[][] labels = new float[classes][pixels];
        for (int j = 0; j < pixels; j++) {
            labels[j % classes][j] = 1;
            for (int f = 0; f < size; f++) {
                features[f][j] = (float) random.nextGaussian() + (f == j % classes ? 1 : 0);
            }
        }
        return new Problem(Softmax.withConstant(features), labels);
    }

    double[] probabilities(float[][] weights, int pixel) {
        double[] p = new double[labels.length];
        double sum = 0;
        for (int k = 0; k < p.length; k++) {
            double score = 0;
            for (int f = 0; k < weights.length && f < features.length; f++) {
                score += (double) weights[k][f] * features[f][pixel];
            }
            p[k] = Math.exp(score);
            sum += p[k];
        }
        for (int k = 0; k < p.length; k++) {
            p[k] /= sum;
        }
        return p;
    }

    double logLikelihood(float[][] weights) {
        double sum = 0;
        for (int j = 0; j < labels[0].length; j++) {
            double[] p = probabilities(weights, j);
            for (int k = 0; k < p.length; k++) {
                sum += labels[k][j] * Math.log(p[k]);
            }
        }
        return sum;
    }

    double[][] gradient(float[][] weights) {
        double[][] gradient = new double[weights.length][features.length];
        for (int j = 0; j < labels[0].length; j++) {
            double[] p = probabilities(weights, j);
            for (int k = 0; k < weights.length; k++) {
                for (int f = 0; f < features.length; f++) {
                    gradient[k][f] += (labels[k][j] - p[k]) * features[f][j];
                }
            }
        }
        return gradient;
    }
}
