package org.geomlr.engine.spatial;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;

/**
 * A minimum cut on a lattice, by the search trees of Boykov and Kolmogorov (2004), grown from the source alone. A pixel
 * becomes a node only when a tree reaches it, so the work is in proportion to the pixels in doubt, not to the tile.
 */
final class GridMaxFlow {
    /** Capacities, asked for as they are needed. */
    interface Network {
        /**
         * Writes the capacity of the pixel's edge in each direction that has one, the same both ways, from index
         * {@code at}. Returns its capacity from the source less that to the sink.
         */
        int describe(int pixel, int[] capacities, int at);
    }

    /** The excess of a pixel that must stay with the sink: more than all its edges can carry. */
    static final int BOTTOMLESS = -(1 << 28);

    // A node is a run of ints: these fields, then what each of its edges can still take.
    private static final int PIXEL = 0;
    private static final int EXCESS = 1;
    private static final int PARENT = 2;
    private static final int QUEUED = 3;
    private static final int CHECKED = 4;
    private static final int DEPTH = 5;
    private static final int CARRIES = 6;
    private static final int RESIDUAL = 7;

    // A parent is a direction, or one of these.
    private static final int FREE = -1;
    private static final int ROOT = -2;
    private static final int ORPHAN = -3;

    private static final int NO_NODE = 0;
    private static final int UNROOTED = Integer.MAX_VALUE;

    private final Lattice lattice;
    private final Network network;
    private final int directions;
    private final int stride;
    private final int[] nodeAt;
    private final IntList orphans = new IntList();
    private IntList active = new IntList();
    private IntList spare = new IntList();
    private BitSet carriers = new BitSet();
    private int[] nodes = new int[1 << 12];
    private int end;
    private int recalled;
    private int time;

    GridMaxFlow(Lattice lattice, Network network) {
        this.lattice = lattice;
        this.network = network;
        directions = lattice.directions();
        stride = RESIDUAL + directions;
        nodeAt = new int[lattice.size()];
        end = stride;
        recalled = stride;
    }

    /**
     * Finds the smallest source side of a minimum cut.
     *
     * @param seeds every pixel that the source feeds, except those that {@code carried} accounts for
     * @param carried the pixels through which an earlier flow drained its seeds; updated. Each connected patch of them
     *     is taken to be still drained, unless it holds a seed or the new flow comes to it.
     * @param sourceSide takes each pixel of the result, once the network is no longer needed
     */
    void cut(IntList seeds, BitSet carried, IntConsumer sourceSide) {
        carriers = carried;
        time = 0;
        for (int i = 0; i < seeds.size(); i++) {
            node(seeds.get(i));
        }
        recallCarriers();
        drainToNeighbors();
        for (recallCarriers(); active.size() > 0; recallCarriers()) {
            growAll();
        }
        for (int node = stride; node < end; node += stride) {
            int pixel = nodes[node + PIXEL];
            boolean reached = nodes[node + PARENT] != FREE;
            nodeAt[pixel] = NO_NODE;
            carried.set(pixel, !reached && nodes[node + CARRIES] != 0 && nodes[node + EXCESS] > BOTTOMLESS / 2);
            if (reached) {
                sourceSide.accept(pixel);
            }
        }
        Arrays.fill(nodes, 0, end, 0);
        end = stride;
        recalled = stride;
    }

    private int node(int pixel) {
        int node = nodeAt[pixel];
        return node != NO_NODE ? node : create(pixel);
    }

    private int create(int pixel) {
        int node = end;
        end += stride;
        if (end > nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * end);
        }
        nodeAt[pixel] = node;
        int excess = network.describe(pixel, nodes, node + RESIDUAL);
        nodes[node + PIXEL] = pixel;
        nodes[node + EXCESS] = excess;
        nodes[node + PARENT] = excess > 0 ? ROOT : FREE;
        if (excess > 0) {
            activate(node);
        }
        return node;
    }

    /** Brings in the whole of each patch of the earlier flow that a node belongs to, to be drained anew. */
    private void recallCarriers() {
        for (; recalled < end; recalled += stride) {
            int pixel = nodes[recalled + PIXEL];
            if (!carriers.get(pixel)) {
                continue;
            }
            for (int links = lattice.links(pixel); links != 0; links &= links - 1) {
                int neighbor = lattice.neighbor(pixel, Integer.numberOfTrailingZeros(links));
                if (carriers.get(neighbor)) {
                    node(neighbor);
                }
            }
        }
    }

    /** Most of the flow goes a single step, which needs no trees. */
    private void drainToNeighbors() {
        for (int i = 0, roots = active.size(); i < roots; i++) {
            int root = active.get(i);
            for (int direction = 0; direction < directions && nodes[root + EXCESS] > 0; direction++) {
                int room = nodes[root + RESIDUAL + direction];
                if (room > 0) {
                    int next = node(lattice.neighbor(nodes[root + PIXEL], direction));
                    int amount = Math.max(0, Math.min(Math.min(room, nodes[root + EXCESS]), -nodes[next + EXCESS]));
                    push(root, direction, next, amount);
                    nodes[root + EXCESS] -= amount;
                    nodes[next + EXCESS] += amount;
                }
            }
            nodes[root + PARENT] = nodes[root + EXCESS] > 0 ? ROOT : FREE;
        }
    }

    private int neighbor(int node, int direction) {
        return nodeAt[lattice.neighbor(nodes[node + PIXEL], direction)];
    }

    private void activate(int node) {
        if (nodes[node + QUEUED] == 0) {
            nodes[node + QUEUED] = 1;
            active.add(node);
        }
    }

    private void growAll() {
        IntList front = active;
        active = spare;
        for (int i = 0; i < front.size(); i++) {
            int node = front.get(i);
            nodes[node + QUEUED] = 0;
            grow(node);
        }
        front.clear();
        spare = front;
    }

    private void grow(int node) {
        int direction = 0;
        while (direction < directions && nodes[node + PARENT] != FREE) {
            if (nodes[node + RESIDUAL + direction] > 0) {
                int next = node(lattice.neighbor(nodes[node + PIXEL], direction));
                if (nodes[next + EXCESS] < 0) {
                    augment(node, direction, next);
                    continue;
                }
                if (nodes[next + PARENT] == FREE) {
                    attach(next, Lattice.opposite(direction), node);
                    activate(next);
                }
            }
            direction++;
        }
    }

    private void attach(int node, int direction, int parent) {
        nodes[node + PARENT] = direction;
        nodes[node + CHECKED] = nodes[parent + CHECKED];
        nodes[node + DEPTH] = nodes[parent + DEPTH] + 1;
    }

    /** Sends all that can go from the root of {@code last}, through it, to a neighbour that the sink drains. */
    private void augment(int last, int direction, int drain) {
        int amount = Math.min(bottleneck(last), Math.min(nodes[last + RESIDUAL + direction], -nodes[drain + EXCESS]));
        nodes[drain + EXCESS] += amount;
        push(last, direction, drain, amount);
        int node = last;
        for (int up = nodes[node + PARENT]; up != ROOT; up = nodes[node + PARENT]) {
            int parent = neighbor(node, up);
            if (push(parent, Lattice.opposite(up), node, amount) == 0) {
                orphan(node);
            }
            node = parent;
        }
        nodes[node + EXCESS] -= amount;
        if (nodes[node + EXCESS] == 0) {
            orphan(node);
        }
        time++;
        for (int i = 0; i < orphans.size(); i++) {
            adopt(orphans.get(i));
        }
        orphans.clear();
    }

    private int bottleneck(int last) {
        int amount = Integer.MAX_VALUE;
        int node = last;
        for (int up = nodes[node + PARENT]; up != ROOT; up = nodes[node + PARENT]) {
            node = neighbor(node, up);
            amount = Math.min(amount, nodes[node + RESIDUAL + Lattice.opposite(up)]);
        }
        return Math.min(amount, nodes[node + EXCESS]);
    }

    /** Returns what the edge can still take. */
    private int push(int from, int direction, int to, int amount) {
        nodes[from + CARRIES] |= amount;
        nodes[to + CARRIES] |= amount;
        nodes[to + RESIDUAL + Lattice.opposite(direction)] += amount;
        nodes[from + RESIDUAL + direction] -= amount;
        return nodes[from + RESIDUAL + direction];
    }

    private void orphan(int node) {
        nodes[node + PARENT] = ORPHAN;
        orphans.add(node);
    }

    /** Hangs an orphan on the neighbour that is nearest to a root, or else sets it free. */
    private void adopt(int node) {
        int best = FREE;
        int least = UNROOTED;
        for (int links = lattice.links(nodes[node + PIXEL]); links != 0; links &= links - 1) {
            int direction = Integer.numberOfTrailingZeros(links);
            int other = neighbor(node, direction);
            if (nodes[other + RESIDUAL + Lattice.opposite(direction)] > 0 && nodes[other + PARENT] != FREE) {
                int depth = depth(other);
                if (depth < least) {
                    least = depth;
                    best = direction;
                }
            }
        }
        if (best == FREE) {
            release(node);
        } else {
            attach(node, best, neighbor(node, best));
        }
    }

    /** The steps from a node to its root, if it still has one. The path is marked, to shorten the next search. */
    private int depth(int start) {
        int steps = 0;
        int node = start;
        for (; nodes[node + CHECKED] != time; steps++) {
            int up = nodes[node + PARENT];
            if (up == ORPHAN) {
                return UNROOTED;
            }
            if (up == ROOT) {
                nodes[node + CHECKED] = time;
                break;
            }
            node = neighbor(node, up);
        }
        int depth = steps + nodes[node + DEPTH];
        node = start;
        for (int i = 0; i < steps; i++) {
            nodes[node + CHECKED] = time;
            nodes[node + DEPTH] = depth - i;
            node = neighbor(node, nodes[node + PARENT]);
        }
        return depth;
    }

    private void release(int node) {
        nodes[node + PARENT] = FREE;
        for (int links = lattice.links(nodes[node + PIXEL]); links != 0; links &= links - 1) {
            int direction = Integer.numberOfTrailingZeros(links);
            int other = neighbor(node, direction);
            if (other == NO_NODE || nodes[other + PARENT] == FREE) {
                continue;
            }
            if (nodes[other + RESIDUAL + Lattice.opposite(direction)] > 0) {
                activate(other);
            }
            if (nodes[other + PARENT] == Lattice.opposite(direction)) {
                orphan(other);
            }
        }
    }
}
