package org.geomlr.engine.simulate;

import java.util.Arrays;

/** What lies at each point: lakes, towns and woods over farmland, and perhaps roads and streams. */
final class Landscape {
    private static final double ROAD_WIDTH = 1.5;
    private static final double STREAM_WIDTH = 1.7;
    private static final double STREAM_SPACING = 210;

    /** The highest part of a random surface, which covers a set share of the scene whatever its size. */
    private record Region(CoverPatch patch, double scale, double level) {
        private static final int PROBES = 48;

        static Region of(Cover cover, double share, double scale, int width, int height, Noise noise) {
            Noise own = noise.branch(cover.label().hashCode());
            double[] heights = new double[PROBES * PROBES];
            for (int i = 0; i < heights.length; i++) {
                int row = i / PROBES;
                heights[i] = own.rough((i % PROBES + 0.5) * width / PROBES, (row + 0.5) * height / PROBES, scale);
            }
            Arrays.sort(heights);
            return new Region(new CoverPatch(cover, own), scale, heights[(int) ((1 - share) * heights.length)]);
        }

        boolean holds(double x, double y) {
            return patch.noise().rough(x, y, scale) > level;
        }
    }

    private final boolean lines;
    private final Noise bends;
    private final Farmland farmland;
    private final Region lakes;
    private final Region towns;
    private final Region woods;

    Landscape(int width, int height, boolean lines, Noise noise) {
        this.lines = lines;
        bends = noise.branch(0);
        farmland = new Farmland(width, height, noise.branch(1));
        lakes = Region.of(Cover.WATER, 0.06, 120, width, height, noise);
        towns = Region.of(Cover.BUILT_UP, 0.07, 70, width, height, noise);
        woods = Region.of(Cover.FOREST, 0.27, 80, width, height, noise);
    }

    CoverPatch at(double x, double y) {
        if (lakes.holds(x, y)) {
            return lakes.patch();
        }
        Farmland.District district = farmland.district(
                x + 24 * bends.branch(0).smooth(x, y, 70),
                y + 24 * bends.branch(1).smooth(x, y, 70));
        if (lines && district.toEdge() < ROAD_WIDTH / 2) {
            return new CoverPatch(Cover.ROAD, bends);
        }
        if (lines && isStream(x, y)) {
            return new CoverPatch(Cover.STREAM, bends);
        }
        if (towns.holds(x, y)) {
            return towns.patch();
        }
        return woods.holds(x, y) ? woods.patch() : farmland.field(district, x, y);
    }

    /** Streams follow the contours of a bumpy slope, whose steepness turns a height into a distance. */
    private boolean isStream(double x, double y) {
        double here = slope(x, y);
        double away = Math.abs(here - STREAM_SPACING * Math.rint(here / STREAM_SPACING));
        if (away > 4 * STREAM_WIDTH) {
            return false;
        }
        double east = slope(x + 1, y) - here;
        double south = slope(x, y + 1) - here;
        return away < STREAM_WIDTH / 2 * Math.sqrt(east * east + south * south);
    }

    private double slope(double x, double y) {
        return 0.8 * x + 0.6 * y + 90 * bends.branch(2).rough(x, y, 55) - 110;
    }
}
