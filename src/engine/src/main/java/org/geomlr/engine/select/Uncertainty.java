package org.geomlr.engine.select;

import org.geomlr.engine.math.FloatMatrices;

/**
 * How unsure a distribution over classes is; more is less sure. Each measure keeps its order among pixels that are all
 * but certain, where a probability rounds to 1.
 */
public final class Uncertainty {
    private Uncertainty() {}

    static double entropy(float[] p) {
        double sum = 0;
        for (float value : p) {
            sum -= value * log(value);
        }
        return sum;
    }

    /** One less the gap between the two best probabilities. */
    public static double tie(float[] p) {
        return allBut(FloatMatrices.argmax(p), p) + runnerUp(p);
    }

    public static double runnerUp(float[] p) {
        int best = FloatMatrices.argmax(p);
        float second = 0;
        for (int k = 0; k < p.length; k++) {
            second = k == best ? second : Math.max(second, p[k]);
        }
        return second;
    }

    /** Minus the smallest absolute log-odds of a class against all others. The likeliest class always has it. */
    static double margin(float[] p) {
        int best = FloatMatrices.argmax(p);
        return -Math.abs(log(p[best]) - log(allBut(best, p)));
    }

    static double logProduct(float[] p) {
        double sum = 0;
        for (float value : p) {
            sum += log(value);
        }
        return sum;
    }

    private static double allBut(int excluded, float[] p) {
        double sum = 0;
        for (int k = 0; k < p.length; k++) {
            sum += k == excluded ? 0 : p[k];
        }
        return sum;
    }

    private static double log(double probability) {
        return Math.log(Math.max(probability, Float.MIN_VALUE));
    }
}
