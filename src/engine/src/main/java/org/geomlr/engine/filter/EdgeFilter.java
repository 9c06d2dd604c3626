package org.geomlr.engine.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geomlr.engine.learn.State;
import org.geomlr.engine.math.PlanePool;
import org.geomlr.engine.math.Quantile;
import org.geomlr.engine.math.Rows;

/**
 * A blur that stops at edges. Neighbours lie {@code 1 + steepness · (contrast / edge)^power} apart for it.
 *
 * @param guide the radius of the blur after which contrasts are taken, so that noise makes no edge; 0 for none
 * @param power 2 or 4
 * @param edge the contrast that three quarters of the training scene's stay below
 */
public record EdgeFilter(float radius, float guide, float steepness, int power, float edge) {
    private static final double EDGE_QUANTILE = 0.75;

    public static EdgeFilter restore(State state) {
        double guide = state.number("guide");
        State.require(guide >= 0 && guide <= 1000, "guide");
        return new EdgeFilter(
                state.positive("radius"),
                (float) guide,
                state.positive("steepness"),
                state.integer("power", 2, 4),
                state.positive("edge"));
    }

    public State state() {
        return State.EMPTY
                .with("radius", radius)
                .with("guide", guide)
                .with("steepness", steepness)
                .with("power", power)
                .with("edge", edge);
    }

    /** The contrasts between neighbours in some planes, as a filter with that guide sees them. */
    public static Links contrasts(float[][][] planes, boolean[][] valid, float guide, PlanePool pool) {
        float[][][] seen = guide > 0 ? pool.copy(planes) : planes;
        if (guide > 0) {
            DomainTransform.blur(seen, valid, guide);
        }
        return Links.distances(seen, valid, pool).averagedAlongEdges(pool);
    }

    /** This filter for a scene of which these contrasts are a sample. */
    public EdgeFilter fittedTo(List<Links> contrasts) {
        List<float[]> rows = new ArrayList<>();
        contrasts.forEach(links -> links.forEachRow(rows::add));
        float[] values = new float[rows.stream().mapToInt(row -> row.length).sum()];
        int count = 0;
        for (float[] row : rows) {
            for (float value : row) {
                if (value > 0) {
                    values[count++] = value;
                }
            }
        }
        float typical = count == 0 ? 1 : Quantile.of(Arrays.copyOf(values, count), EDGE_QUANTILE);
        return new EdgeFilter(radius, guide, steepness, power, typical);
    }

    /** Smooths planes in place, and leaves the contrasts as they are. */
    public void smooth(float[][][] planes, Links contrasts, boolean[][] valid, PlanePool pool) {
        float[][][] copies = pool.copy(new float[][][] {contrasts.right(), contrasts.down()});
        Links steps = new Links(copies[0], copies[1]);
        steps.forEachRow(row -> {
            Rows.affine(row, 1 / edge, 0, row, row.length);
            for (int reached = 1; reached < power; reached *= 2) {
                Rows.multiply(row, row, row.length);
            }
            Rows.affine(row, steepness, 1, row, row.length);
        });
        steps.setAroundMissing(valid, Links.WALL);
        DomainTransform.over(steps, radius).smooth(planes, 0);
    }
}
