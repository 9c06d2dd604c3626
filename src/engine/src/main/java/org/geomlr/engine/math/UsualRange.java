package org.geomlr.engine.math;

/** The range of a sample but for its wildest values, and as much again on each side. */
public record UsualRange(float low, float high) {
    private static final double TAIL = 0.004;

    /** From at least one value. */
    public static UsualRange of(float[] values) {
        for (double tail : new double[] {TAIL, 0}) {
            float low = Quantile.of(values, tail);
            float high = Quantile.of(values, 1 - Math.max(tail, 0.5 / values.length));
            if (high > low) {
                return new UsualRange(low - (high - low), high + (high - low));
            }
        }
        return new UsualRange(values[0], values[0]);
    }

    /** The deviation of some values once they are brought within the range. */
    public double deviation(float[] values) {
        float[] bounded = values.clone();
        Rows.clamp(bounded, low, high, bounded.length);
        return Math.sqrt(Moments.of(bounded).variance());
    }
}
