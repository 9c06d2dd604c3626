package org.geomlr.engine.shift;

import java.util.Arrays;

/**
 * How one band's values are distributed.
 *
 * @param values the lowest, every fifth percentile, and the highest; NaN if the band has none
 */
public record Quantiles(double[] values) {
    static final int COUNT = 21;

    /** Of one column of some rows, leaving out NaN. */
    public static Quantiles of(float[][] rows, int band) {
        double[] sorted = Arrays.stream(rows)
                .mapToDouble(row -> row[band])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double[] values = new double[COUNT];
        Arrays.setAll(
                values, q -> sorted.length == 0 ? Double.NaN : sorted[(int) ((sorted.length - 1L) * q / (COUNT - 1))]);
        return new Quantiles(values);
    }

    public double low() {
        return values[0];
    }

    public double high() {
        return values[COUNT - 1];
    }

    /** The mean, without the extremes. */
    public double centre() {
        return Arrays.stream(values, 1, COUNT - 1).sum() / (COUNT - 2);
    }

    /** The standard deviation, without the extremes unless nothing else varies. */
    public double spread() {
        double centre = centre();
        double squares = Arrays.stream(values, 1, COUNT - 1)
                .map(value -> (value - centre) * (value - centre))
                .sum();
        return values[1] < values[COUNT - 2] ? Math.sqrt(squares / (COUNT - 2)) : (high() - low()) / 4;
    }

    /** The gain and then the shift that give these values another band's centre and spread; none if either is empty. */
    public double[] lineTo(Quantiles other) {
        double gain = spread() > 0 && other.spread() > 0 ? other.spread() / spread() : 1;
        double shift = other.centre() - gain * centre();
        return Double.isFinite(gain + shift) ? new double[] {gain, shift} : new double[] {1, 0};
    }

    /** With extremes that also take in another's. */
    Quantiles widened(Quantiles other) {
        double[] wide = values.clone();
        wide[0] = other.low() < low() ? other.low() : low();
        wide[COUNT - 1] = other.high() > high() ? other.high() : high();
        return new Quantiles(wide);
    }
}
