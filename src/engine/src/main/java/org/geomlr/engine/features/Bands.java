package org.geomlr.engine.features;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.geomlr.engine.learn.State;

/** The bands themselves: the features of a linear model. */
public record Bands(int[] indices) implements Features {
    static final String TYPE = "linear";

    public static Bands all(int count) {
        return new Bands(IntStream.range(0, count).toArray());
    }

    static Bands restore(State state, int bands) {
        int[] indices = state.ints("bands");
        State.require(indices.length > 0 && Arrays.stream(indices).allMatch(b -> b >= 0 && b < bands), "bands");
        return new Bands(indices);
    }

    @Override
    public int size() {
        return indices.length;
    }

    @Override
    public void compute(float[][] bands, float[][] features, int n) {
        for (int f = 0; f < indices.length; f++) {
            System.arraycopy(bands[indices[f]], 0, features[f], 0, n);
        }
    }

    @Override
    public Bands keeping(int[] kept) {
        return new Bands(Arrays.stream(kept).map(f -> indices[f]).toArray());
    }

    @Override
    public State state() {
        return State.EMPTY.with("type", TYPE).with("bands", indices);
    }
}
