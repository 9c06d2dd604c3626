package org.geomlr.engine.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.Eigenbasis;
import org.geomlr.engine.math.FloatMatrices;
import org.geomlr.engine.math.Loops;
import org.geomlr.engine.math.Moments;

/** One feature a class: how far a pixel lies from the flat through the class's mean along its leading directions. */
public final class SubspaceDistances implements Features {
    static final String TYPE = "subspace";

    private static final int MAX_DIRECTIONS = 4;

    /** For each class, its mean and then its orthonormal directions, one a row. */
    private final List<float[][]> flats;

    private SubspaceDistances(List<float[][]> flats) {
        this.flats = flats;
    }

    /** Fits a flat to the pixels of each class, given with one column a pixel. */
    public static SubspaceDistances of(List<float[][]> classes) {
        return new SubspaceDistances(
                classes.stream().map(SubspaceDistances::flat).toList());
    }

    /** A flat with as many directions as pixels, or as bands, would hold them all exactly and tell nothing. */
    private static float[][] flat(float[][] bands) {
        float[] mean = new float[bands.length];
        float[][] centered = FloatMatrices.copy(bands);
        for (int b = 0; b < bands.length; b++) {
            mean[b] = (float) Moments.of(bands[b]).mean();
            for (int j = 0; j < centered[b].length; j++) {
                centered[b][j] -= mean[b];
            }
        }
        int rank = Math.min(MAX_DIRECTIONS, Math.min(FloatMatrices.columns(bands), bands.length) / 2 - 1);
        Eigenbasis gram = Eigenbasis.of(FloatMatrices.scatter(centered));
        float[][] directions = FloatMatrices.product(gram.vectors(), FloatMatrices.transpose(centered));
        List<float[]> rows = new ArrayList<>();
        rows.add(mean);
        for (int d = 0; d < rank && gram.values()[d] > 1e-6 * gram.values()[0]; d++) {
            for (int b = 0; b < bands.length; b++) {
                directions[d][b] = (float) (directions[d][b] / Math.sqrt(gram.values()[d]));
            }
            rows.add(directions[d]);
        }
        return rows.toArray(float[][]::new);
    }

    static SubspaceDistances restore(State state, int bands) {
        List<float[][]> flats = state.children("classes").stream()
                .map(child -> child.matrix("flat"))
                .toList();
        State.require(!flats.isEmpty(), "classes");
        flats.forEach(flat -> State.require(FloatMatrices.columns(flat) == bands, "flat"));
        return new SubspaceDistances(flats);
    }

    @Override
    public int size() {
        return flats.size();
    }

    @Override
    public void compute(float[][] bands, float[][] features, int n) {
        float[] lengths = RbfKernel.squaredLengths(bands, n);
        float[][] products =
                new float[flats.stream().mapToInt(flat -> flat.length).max().orElseThrow()][n];
        for (int k = 0; k < flats.size(); k++) {
            float[][] flat = flats.get(k);
            Loops.best().multiply(flat, bands, products, n);
            float[] distances = features[k];
            float meanLength = (float) FloatMatrices.dot(flat[0], flat[0]);
            for (int j = 0; j < n; j++) {
                distances[j] = lengths[j] - 2 * products[0][j] + meanLength;
            }
            for (int d = 1; d < flat.length; d++) {
                subtractSquares(distances, products[d], (float) FloatMatrices.dot(flat[d], flat[0]), n);
            }
            for (int j = 0; j < n; j++) {
                distances[j] = (float) Math.sqrt(Math.max(0, distances[j]));
            }
        }
    }

    private static void subtractSquares(float[] from, float[] values, float origin, int n) {
        for (int j = 0; j < n; j++) {
            from[j] -= (values[j] - origin) * (values[j] - origin);
        }
    }

    @Override
    public SubspaceDistances keeping(int[] indices) {
        return new SubspaceDistances(Arrays.stream(indices).mapToObj(flats::get).toList());
    }

    @Override
    public State state() {
        List<State> classes =
                flats.stream().map(flat -> State.EMPTY.with("flat", flat)).toList();
        return State.EMPTY.with("type", TYPE).with("classes", classes);
    }
}
