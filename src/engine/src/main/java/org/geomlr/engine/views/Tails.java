package org.geomlr.engine.views;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.Moments;
import org.geomlr.engine.math.Quantile;
import org.geomlr.engine.math.Rows;
import org.geomlr.engine.math.UsualRange;

/**
 * Tames heavy tails, in two ways. One bounds a channel a little outside its usual range. The other compresses it by
 * x / (x² + k²)^(3/8), which is linear below the knee k and nearly a logarithm above: so it suits powers and
 * reflectances, does no harm to signed bands, and needs only roots, which the JIT vectorises.
 *
 * @param gains what gives each compressed channel a deviation of 1
 */
record Tails(float[] lows, float[] highs, float[] knees, float[] gains) {
    private static final double KNEE_QUANTILE = 0.1;

    /** The least knee, in deviations, for a channel that is mostly 0. */
    private static final float LEAST_KNEE = 1e-4f;

    /** From channels, one column a pixel. */
    static Tails fit(float[][] channels) {
        int size = channels.length;
        Tails tails = new Tails(new float[size], new float[size], new float[size], new float[size]);
        for (int c = 0; c < size; c++) {
            UsualRange range = UsualRange.of(channels[c]);
            tails.lows[c] = range.low();
            tails.highs[c] = range.high();
            float[] values = channels[c].clone();
            int count = 0;
            for (float value : channels[c]) {
                if (value != 0) {
                    values[count++] = Math.abs(value);
                }
            }
            float knee = count == 0 ? 1 : Quantile.of(Arrays.copyOf(values, count), KNEE_QUANTILE);
            tails.knees[c] = Math.max(LEAST_KNEE, knee);
            float[] limited = channels[c].clone();
            limit(limited, range.low(), range.high());
            compress(limited, tails.knees[c], 1, values);
            double variance = Moments.of(values).variance();
            tails.gains[c] = variance > 1e-14 ? (float) (1 / Math.sqrt(variance)) : 0;
        }
        return tails;
    }

    static Tails restore(State state, int channels) {
        Tails tails = new Tails(
                state.floats("lows", channels),
                state.floats("highs", channels),
                state.floats("knees", channels),
                state.floats("gains", channels));
        State.require(IntStream.range(0, channels).allMatch(c -> tails.knees[c] >= LEAST_KNEE), "knees");
        return tails;
    }

    State state() {
        return State.EMPTY
                .with("lows", lows)
                .with("highs", highs)
                .with("knees", knees)
                .with("gains", gains);
    }

    void bound(float[][] channels) {
        for (int c = 0; c < channels.length; c++) {
            Rows.clamp(channels[c], lows[c], highs[c], channels[c].length);
        }
    }

    /** Whether some channel of a pixel lies beyond its bounds. */
    boolean exceeds(float[][] channels, int pixel) {
        return IntStream.range(0, channels.length)
                .anyMatch(c -> channels[c][pixel] < lows[c] || channels[c][pixel] > highs[c]);
    }

    /** Also bounds the channels, though far less tightly than {@link #bound}. */
    void compress(float[][] channels, float[][] out) {
        for (int c = 0; c < channels.length; c++) {
            limit(channels[c], lows[c], highs[c]);
            compress(channels[c], knees[c], gains[c], out[c]);
        }
    }

    private static void limit(float[] x, float low, float high) {
        float most = 2 * Math.max(Math.abs(low), Math.abs(high));
        Rows.clamp(x, -most, most, x.length);
    }

    private static void compress(float[] x, float knee, float gain, float[] out) {
        Rows.square(x, knee * knee, out, out.length);
        Rows.sqrt(out, out.length);
        divideByThreeQuarters(x, gain, out);
    }

    private static void divideByThreeQuarters(float[] x, float gain, float[] lengths) {
        for (int j = 0; j < lengths.length; j++) {
            lengths[j] = gain * x[j] / lengths[j] * root(root(lengths[j]));
        }
    }

    private static float root(float x) {
        return (float) Math.sqrt(x);
    }
}
