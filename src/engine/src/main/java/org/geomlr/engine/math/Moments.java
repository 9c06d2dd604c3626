package org.geomlr.engine.math;

/** The mean of some values, and their mean squared distance from it. */
public record Moments(double mean, double variance) {
    public static Moments of(float[] values) {
        double sum = 0;
        for (float value : values) {
            sum += value;
        }
        double mean = sum / values.length;
        double squares = 0;
        for (float value : values) {
            squares += (value - mean) * (value - mean);
        }
        return new Moments(mean, squares / values.length);
    }
}
