package org.geomlr.geo.assess;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.mapping.AreaTally;

/**
 * Tells points in tight clusters from a random sample, by how many have a near neighbour. Each mapped class is judged
 * at its own density, since a stratified sample is rightly dense in a rare class.
 */
final class PointPattern {
    /** The points that a random sample has, on average, within the distance that counts as near. */
    private static final double EXPECTED = 0.25;

    private static final double LEAST_SHARE = 0.5;
    private static final int TESTED = 500;

    private final Map<Integer, LongStream.Builder> byClass = new TreeMap<>();
    private final Window bounds;
    private int left = Integer.MAX_VALUE;
    private int top = Integer.MAX_VALUE;
    private int right;
    private int bottom;

    PointPattern(Window bounds) {
        this.bounds = bounds;
    }

    void add(int column, int row, int mapped) {
        byClass.computeIfAbsent(mapped, unused -> LongStream.builder()).add((long) row << 32 | column);
        left = Math.min(left, column);
        top = Math.min(top, row);
        right = Math.max(right, column + 1);
        bottom = Math.max(bottom, row + 1);
    }

    /** Asked once, when all points are in, with the extent of each class. */
    boolean isClustered(List<AreaTally.Extent> mapped) {
        double spanned = (double) (right - left) * (bottom - top) / ((double) bounds.width() * bounds.height());
        double points = 0;
        double crowded = 0;
        for (Map.Entry<Integer, LongStream.Builder> entry : byClass.entrySet()) {
            long[] places = entry.getValue().build().sorted().toArray();
            double near =
                    Math.sqrt(EXPECTED * spanned * mapped.get(entry.getKey()).pixels() / places.length / Math.PI);
            points += places.length;
            crowded += places.length * shareWithNeighbor(places, near);
        }
        double chance = 1 - Math.exp(-EXPECTED);
        // Neighbours come in pairs, which doubles the variance.
        double deviation = Math.sqrt(2 * chance * (1 - chance) / points);
        return crowded / points > Math.max(LEAST_SHARE, chance + 4 * deviation);
    }

    private static double shareWithNeighbor(long[] places, double near) {
        int step = Math.max(1, places.length / TESTED);
        return IntStream.iterate(0, i -> i < places.length, i -> i + step)
                .map(i -> hasNeighbor(places, i, -1, near) || hasNeighbor(places, i, 1, near) ? 1 : 0)
                .average()
                .orElse(0);
    }

    private static boolean hasNeighbor(long[] places, int i, int direction, double near) {
        for (int j = i + direction; j >= 0 && j < places.length; j += direction) {
            double rows = (double) Math.abs((places[j] >> 32) - (places[i] >> 32));
            if (rows > near) {
                return false;
            }
            if (Math.hypot(rows, (int) places[j] - (double) (int) places[i]) <= near) {
                return true;
            }
        }
        return false;
    }
}
