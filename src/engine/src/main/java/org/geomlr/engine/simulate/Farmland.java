package org.geomlr.engine.simulate;

import java.util.List;
import java.util.Random;

/**
 * Districts, each cut into rows of fields at an angle of its own. What grows on a field is drawn from the Potts prior,
 * so that neighbours tend to be alike.
 */
final class Farmland {
    private static final double DISTRICT = 130;
    private static final double FIELD = 17;
    private static final double MU = 0.6;
    private static final int SWEEPS = 10;
    private static final List<Cover> USES = List.of(Cover.CROPS, Cover.CROPS, Cover.GRASS, Cover.BARE_SOIL);

    /** The district that holds a point, and how far the point is from its edge. */
    record District(Noise noise, double toEdge) {}

    private final Noise noise;
    private final int columns;
    private final int rows;
    private final short[] uses;

    Farmland(int width, int height, Noise noise) {
        this.noise = noise;
        columns = (int) (width / FIELD) + 2;
        rows = (int) (height / FIELD) + 2;
        uses = PottsSampler.draw(columns, rows, USES.size(), MU, SWEEPS, new Random(noise.seed()));
    }

    /** Districts are the Voronoi cells of one random point in each square of a grid. */
    District district(double x, double y) {
        int column = (int) Math.floor(x / DISTRICT);
        int row = (int) Math.floor(y / DISTRICT);
        Noise[] cells = new Noise[9];
        double[] east = new double[cells.length];
        double[] south = new double[cells.length];
        double[] squared = new double[cells.length];
        int nearest = 0;
        for (int i = 0; i < cells.length; i++) {
            int cellColumn = column + i % 3 - 1;
            int cellRow = row + i / 3 - 1;
            cells[i] = noise.branch(cellColumn, cellRow);
            east[i] = (cellColumn + 0.15 + 0.7 * cells[i].branch(0).uniform()) * DISTRICT - x;
            south[i] = (cellRow + 0.15 + 0.7 * cells[i].branch(1).uniform()) * DISTRICT - y;
            squared[i] = east[i] * east[i] + south[i] * south[i];
            nearest = squared[i] < squared[nearest] ? i : nearest;
        }
        double toEdge = Double.POSITIVE_INFINITY;
        for (int i = 0; i < cells.length; i++) {
            double across = east[i] - east[nearest];
            double down = south[i] - south[nearest];
            if (i != nearest) {
                toEdge = Math.min(
                        toEdge, (squared[i] - squared[nearest]) / 2 / Math.sqrt(across * across + down * down));
            }
        }
        return new District(cells[nearest], toEdge);
    }

    CoverPatch field(District district, double x, double y) {
        double sine = 2 * district.noise().branch(2).uniform() - 1;
        double cosine = Math.sqrt(1 - sine * sine);
        int row = (int) Math.floor((y * cosine - x * sine) / FIELD);
        Noise strip = district.noise().branch(3, row);
        double length = FIELD * (0.8 + 1.4 * strip.uniform());
        int column = (int) Math.floor((x * cosine + y * sine) / length);
        double along = (column + 0.5) * length;
        double across = (row + 0.5) * FIELD;
        int use = uses[
                Math.floorMod((int) ((along * sine + across * cosine) / FIELD), rows) * columns
                        + Math.floorMod((int) ((along * cosine - across * sine) / FIELD), columns)];
        return new CoverPatch(USES.get(use), strip.branch(column));
    }
}
