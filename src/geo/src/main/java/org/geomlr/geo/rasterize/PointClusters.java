package org.geomlr.geo.rasterize;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds points that were put down in tight clusters, such as one on each pixel of a plot.
 *
 * <p>Leaving out one point at a time is honest if a point lies about as far from the others as the rest of the image
 * does from any point, as in a random sample. So points count as clustered only if the distance to their nearest
 * neighbour of one class is small beside the empty-space distance (Hopkins' comparison), or if nearly all of them touch.
 */
final class PointClusters {
    private static final int PROBES_A_SIDE = 16;
    private static final double LEAST_CONTRAST = 4;
    private static final double NEARLY_ALL = 0.9;

    /** This share of the points must lie in clusters of at least {@link #LEAST_SIZE}. */
    private static final double MOST = 0.6;

    private static final int LEAST_SIZE = 4;

    /** The side of the cells by which points are joined, in nearest-neighbour distances. A random scatter hangs together. Large plots may be more thinly set, so the side is at least a third of the empty-space distance. */
    private static final double REACH = 2.5;

    /** A point's pixel, and its class. */
    record Site(int x, int y, int code) {}

    private PointClusters() {}

    /** For each point, the first of its cluster; nothing if the points are scattered. */
    static Optional<int[]> find(List<Site> points) {
        List<Site> distinct = points.stream().distinct().toList();
        if (distinct.size() < 2 * LEAST_SIZE) {
            return Optional.empty();
        }
        double[] neighbours = neighbourDistances(distinct);
        double near = neighbours[neighbours.length / 2];
        double empty = emptySpace(distinct);
        boolean touching = neighbours[(int) (NEARLY_ALL * (neighbours.length - 1))] < 1.5;
        if (!touching && (LEAST_CONTRAST * near > empty || !isPure(distinct))) {
            return Optional.empty();
        }
        int side = touching ? 1 : (int) Math.max(1, Math.min(Math.max(REACH * near, empty / 3), empty / 2));
        int[] first = join(points, side);
        int[] sizes = new int[first.length];
        Arrays.stream(first).forEach(cluster -> sizes[cluster]++);
        long inLarge = Arrays.stream(sizes).filter(size -> size >= LEAST_SIZE).sum();
        return inLarge >= MOST * first.length ? Optional.of(first) : Optional.empty();
    }

    /** From an even choice of points to the nearest other of their class, sorted. */
    private static double[] neighbourDistances(List<Site> points) {
        return probes(points)
                .mapToDouble(from -> neighbour(points, from, true))
                .sorted()
                .toArray();
    }

    /** Where classes mingle, the points are a sample of some patches of the scene, and no plots of one cover. */
    private static boolean isPure(List<Site> points) {
        return probes(points)
                        .mapToInt(from -> neighbour(points, from, true) <= neighbour(points, from, false) ? 1 : 0)
                        .average()
                        .orElse(0)
                >= NEARLY_ALL;
    }

    private static Stream<Site> probes(List<Site> points) {
        int count = Math.min(points.size(), PROBES_A_SIDE * PROBES_A_SIDE);
        return IntStream.range(0, count).mapToObj(i -> points.get((int) ((long) i * points.size() / count)));
    }

    private static double neighbour(List<Site> points, Site from, boolean ofItsClass) {
        return nearest(points, from.x(), from.y(), to -> (to.code() == from.code()) == ofItsClass && !to.equals(from));
    }

    /** The median distance to the nearest point, over the box that the points span. */
    private static double emptySpace(List<Site> points) {
        Envelope box = new Envelope();
        points.forEach(point -> box.expandToInclude(point.x(), point.y()));
        double[] distances = IntStream.range(0, PROBES_A_SIDE * PROBES_A_SIDE)
                .mapToDouble(i -> nearest(
                        points,
                        box.getMinX() + (i % PROBES_A_SIDE + 0.5) * box.getWidth() / PROBES_A_SIDE,
                        box.getMinY() + (Math.floorDiv(i, PROBES_A_SIDE) + 0.5) * box.getHeight() / PROBES_A_SIDE,
                        to -> true))
                .sorted()
                .toArray();
        return distances[distances.length / 2];
    }

    private static double nearest(List<Site> points, double x, double y, Predicate<Site> eligible) {
        double least = Double.POSITIVE_INFINITY;
        for (Site to : points) {
            double square = (to.x() - x) * (to.x() - x) + (to.y() - y) * (to.y() - y);
            if (square < least && eligible.test(to)) {
                least = square;
            }
        }
        return Math.sqrt(least);
    }

    /** Single linkage on a grid: points of one class in cells that touch are one cluster. */
    private static int[] join(List<Site> points, int side) {
        List<Site> cells = points.stream()
                .map(point -> new Site(point.x() / side, point.y() / side, point.code()))
                .toList();
        Set<Site> occupied = new HashSet<>(cells);
        Map<Site, Integer> clusters = new HashMap<>();
        Deque<Site> open = new ArrayDeque<>();
        int[] first = new int[points.size()];
        for (int i = 0; i < first.length; i++) {
            for (open.push(cells.get(i)); !open.isEmpty(); ) {
                Site cell = open.pop();
                if (occupied.remove(cell)) {
                    clusters.put(cell, i);
                    for (int n = 0; n < 9; n++) {
                        open.push(new Site(cell.x() + n % 3 - 1, cell.y() + n / 3 - 1, cell.code()));
                    }
                }
            }
            first[i] = clusters.getOrDefault(cells.get(i), i);
        }
        return first;
    }
}
