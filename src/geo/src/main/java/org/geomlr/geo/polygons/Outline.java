package org.geomlr.geo.polygons;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The boundary of a patch, kept as its horizontal edges alone: the vertical ones follow from them. An edge runs
 * rightwards along the top of the patch and leftwards along its bottom.
 */
final class Outline {
    private static final int FIELDS = 3;

    /** For each edge: its row, then the columns where it starts and ends. */
    private int[] edges = new int[2 * FIELDS];

    private int count;

    void addTop(int y, int left, int right) {
        if (count > 0 && row(count - 1) == y && isTop(count - 1) && end(count - 1) == left) {
            edges[FIELDS * (count - 1) + 2] = right;
        } else {
            add(y, left, right);
        }
    }

    void addBottom(int y, int left, int right) {
        if (count > 0 && row(count - 1) == y && !isTop(count - 1) && start(count - 1) == left) {
            edges[FIELDS * (count - 1) + 1] = right;
        } else {
            add(y, right, left);
        }
    }

    void addAll(Outline other) {
        for (int edge = 0; edge < other.count; edge++) {
            add(other.row(edge), other.start(edge), other.end(edge));
        }
    }

    /**
     * The closed rings, the outer one first, as columns and rows in turn, with corners only.
     *
     * <p>Down a column, the vertical edges do not overlap, so the n-th end of a horizontal edge leads to the n-th start.
     * Where the patch touches itself at a corner, the top edge goes first: the two rings there then meet without either
     * touching itself, as a valid polygon requires.
     */
    List<int[]> rings() {
        int[] all = new int[count];
        Arrays.setAll(all, edge -> edge);
        int[] downwards = sorted(sorted(all, edge -> isTop(edge) ? 0 : 1), this::row);
        int[] byEnd = sorted(downwards, this::end);
        int[] byStart = sorted(downwards, this::start);
        int[] next = new int[count];
        for (int i = 0; i < count; i++) {
            next[byEnd[i]] = byStart[i];
        }
        List<int[]> rings = new ArrayList<>();
        for (int edge : downwards) {
            if (next[edge] >= 0) {
                rings.add(takeRing(edge, next));
            }
        }
        return rings;
    }

    private int[] takeRing(int first, int[] next) {
        int length = 1;
        for (int edge = next[first]; edge != first; edge = next[edge]) {
            length++;
        }
        int[] ring = new int[4 * length + 2];
        for (int at = 0, edge = first; at < 4 * length; at += 4) {
            ring[at] = start(edge);
            ring[at + 1] = row(edge);
            ring[at + 2] = end(edge);
            ring[at + 3] = row(edge);
            int following = next[edge];
            next[edge] = -1;
            edge = following;
        }
        System.arraycopy(ring, 0, ring, 4 * length, 2);
        return ring;
    }

    /** A stable sort without boxing. */
    private static int[] sorted(int[] order, IntUnaryOperator key) {
        long[] keys = new long[order.length];
        Arrays.setAll(keys, i -> ((long) key.applyAsInt(order[i]) << Integer.SIZE) | i);
        Arrays.sort(keys);
        int[] sorted = new int[order.length];
        Arrays.setAll(sorted, i -> order[(int) keys[i]]);
        return sorted;
    }

    private void add(int y, int start, int end) {
        int at = FIELDS * count++;
        if (at == edges.length) {
            edges = Arrays.copyOf(edges, 2 * at);
        }
        edges[at] = y;
        edges[at + 1] = start;
        edges[at + 2] = end;
    }

    private int row(int edge) {
        return edges[FIELDS * edge];
    }

    private int start(int edge) {
        return edges[FIELDS * edge + 1];
    }

    private int end(int edge) {
        return edges[FIELDS * edge + 2];
    }

    private boolean isTop(int edge) {
        return start(edge) < end(edge);
    }
}
