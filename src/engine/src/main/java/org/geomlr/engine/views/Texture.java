package org.geomlr.engine.views;

import java.util.List;
import org.geomlr.engine.filter.DomainTransform;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.Rows;

/**
 * The mean gradient around a cell, under an eighth root: nearly a logarithm, and far cheaper.
 *
 * @param components how many leading components the gradient is taken in
 * @param radius in cells
 * @param usual the training scene's mean gradient
 * @param floor added to the gradient over the usual one, before the root
 */
record Texture(int components, float radius, float usual, float floor) {
    static final int COMPONENTS = 6;

    private static final float RADIUS = 12;
    private static final float FLOOR = 0.1f;

    /** A cell with no gradient near it is taken to have the usual one. */
    private static final float LEAST_COUNT = 1e-6f;

    static Texture fit(List<CellMeans> patches) {
        double[] sums = new double[2];
        for (CellMeans cells : patches) {
            for (int p = 0; p < 2; p++) {
                for (float[] row : cells.roughness()[p]) {
                    for (float value : row) {
                        sums[p] += value;
                    }
                }
            }
        }
        return new Texture(COMPONENTS, RADIUS, sums[0] > 0 ? (float) (sums[0] / sums[1]) : 1, FLOOR);
    }

    static Texture restore(State state) {
        return new Texture(
                state.integer("components", 1, 1000),
                state.positive("radius"),
                state.positive("usual"),
                state.positive("floor"));
    }

    State state() {
        return State.EMPTY
                .with("components", components)
                .with("radius", radius)
                .with("usual", usual)
                .with("floor", floor);
    }

    /** Uses up the cells' roughness. */
    float[][][] of(CellMeans cells) {
        float[][][] sums = cells.roughness();
        DomainTransform.blur(sums, cells.valid(), radius);
        for (int y = 0; y < sums[0].length; y++) {
            float[] row = sums[0][y];
            Rows.affine(row, 1 / usual, LEAST_COUNT, row, row.length);
            Rows.affine(sums[1][y], 1, LEAST_COUNT, sums[1][y], row.length);
            Rows.divide(row, sums[1][y], row.length);
            Rows.affine(row, 1, floor, row, row.length);
            for (int root = 0; root < 3; root++) {
                Rows.rootOfMagnitude(row);
            }
        }
        return new float[][][] {sums[0]};
    }
}
