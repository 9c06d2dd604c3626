package org.geomlr.engine.views;

import java.util.Arrays;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.Rows;
import org.geomlr.engine.math.UsualRange;

/**
 * The bands in units of their deviation over the scene, so that no later step depends on how the image is scaled. Many
 * bands are summed in adjacent runs, which saves time and makes their noise easier to estimate.
 *
 * @param gains one a band
 */
public record Channels(float[] gains) {
    /** Models store neither this nor the limit, so both are part of their formats. */
    private static final int MOST = 80;

    /** A wild value stays wild, but cannot overflow what is computed from it. */
    private static final float LIMIT = 1e6f;

    /** A band that varies less counts as constant, so that no sum of bands overflows. */
    private static final float MAX_GAIN = 0x1p60f;

    /** From bands, one column a pixel. A few wild values change nothing. */
    static Channels fit(float[][] bands) {
        float[] gains = new float[bands.length];
        for (int b = 0; b < gains.length; b++) {
            float gain = (float) (1 / UsualRange.of(bands[b]).deviation(bands[b]) / runLength(gains.length));
            gains[b] = gain < MAX_GAIN ? gain : 0;
        }
        return new Channels(gains);
    }

    public static Channels restore(State state) {
        float[] gains = state.floats("gains");
        State.require(gains.length > 0, "gains");
        return new Channels(gains);
    }

    public int bands() {
        return gains.length;
    }

    public int size() {
        return (gains.length - 1) / runLength(gains.length) + 1;
    }

    /** Turns bands into channels in place, and returns the rows that hold them. */
    public float[][] apply(float[][] bands, int n) {
        float[][] channels = unbounded(bands, n);
        for (float[] channel : channels) {
            Rows.clamp(channel, -LIMIT, LIMIT, n);
        }
        return channels;
    }

    /** The same, for a caller that bounds them itself. */
    float[][] unbounded(float[][] bands, int n) {
        int run = runLength(gains.length);
        float[][] channels = new float[size()][];
        for (int b = 0; b < gains.length; b++) {
            if (b % run == 0) {
                Rows.affine(bands[b], gains[b], 0, bands[b], n);
                channels[b / run] = bands[b];
            } else {
                Rows.addScaled(channels[b / run], gains[b], bands[b], n);
            }
        }
        return channels;
    }

    /** Scales each column to unit length, in place. */
    public static void toUnitLength(float[][] channels, int n) {
        float[] lengths = new float[n];
        Arrays.fill(lengths, 1e-12f);
        for (float[] channel : channels) {
            Rows.addSquares(lengths, channel, n);
        }
        Rows.sqrt(lengths, n);
        for (float[] channel : channels) {
            Rows.divide(channel, lengths, n);
        }
    }

    private static int runLength(int bands) {
        return (bands - 1) / MOST + 1;
    }
}
