package org.geomlr.engine.experiment;

import java.util.Arrays;

/**
 * A figure over several runs, leaving out those in which it could not be had.
 *
 * @param deviation the sample standard deviation; not a number for fewer than two runs
 */
public record Statistic(double mean, double deviation) {
    public static Statistic of(double... values) {
        double[] finite = Arrays.stream(values).filter(Double::isFinite).toArray();
        double mean = Arrays.stream(finite).average().orElse(Double.NaN);
        double squares = Arrays.stream(finite).map(v -> (v - mean) * (v - mean)).sum();
        return new Statistic(mean, finite.length < 2 ? Double.NaN : Math.sqrt(squares / (finite.length - 1)));
    }
}
