package org.geomlr.engine.features;

import org.geomlr.engine.InputException;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.FloatMatrices;

/** A fixed function of a scaled spectrum. Immutable. Matrices have one row a band or feature and one column a pixel. */
public interface Features {
    int size();

    /** Fills the first {@code n} columns of {@code features}. */
    void compute(float[][] bands, float[][] features, int n);

    default float[][] of(float[][] bands) {
        float[][] features = new float[size()][FloatMatrices.columns(bands)];
        compute(bands, features, FloatMatrices.columns(bands));
        return features;
    }

    /** Only the features at some indices, at least one, which may be cheaper to compute. */
    Features keeping(int[] indices);

    State state();

    /** Rebuilds features of so many bands from their {@link #state()}. */
    static Features restore(State state, int bands) {
        return switch (state.text("type")) {
            case Bands.TYPE -> Bands.restore(state, bands);
            case RbfKernel.TYPE -> RbfKernel.restore(state, bands);
            case SubspaceDistances.TYPE -> SubspaceDistances.restore(state, bands);
            default -> throw new InputException("its features \"" + state.text("type") + "\" are unknown");
        };
    }
}
