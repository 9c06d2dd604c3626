package org.geomlr.engine.spatial;

import java.util.Arrays;
import java.util.BitSet;
import org.geomlr.engine.image.Tile;

/**
 * Lowers the Potts energy by expansion moves (Boykov, Veksler and Zabih 2001) until none helps. Exact for two classes.
 *
 * <p>A move can only start at a border between classes, or where a pixel has left its likeliest class. Each class keeps
 * a list of such seeds, to which every change adds its surroundings. Pixels that are certain, or settled, cost nothing.
 */
final class AlphaExpansion implements GridMaxFlow.Network {
    private final Lattice lattice;
    private final float[][] planes;
    private final short[] labels;
    private final BitSet anchored;

    /** Half of mu. */
    private final int half;

    private final int certainLead;

    /** For each class, where its next move may start. */
    private final IntList[] seeds;

    /** For each class, the pixels that carried the flow which proved its last move complete. */
    private final BitSet[] carried;

    /** Pixels at or beside a change, not yet among the seeds. */
    private final BitSet disturbed;

    /** How many of one pixel's neighbours have each class; zero between uses. */
    private final int[] votes;

    private short alpha;

    private AlphaExpansion(Lattice lattice, Tile probabilities, short[] labels, BitSet anchored, double mu) {
        this.lattice = lattice;
        this.planes = probabilities.planes();
        this.labels = labels;
        this.anchored = anchored;
        half = Costs.of(mu / 2);
        certainLead = 2 * half * lattice.directions();
        seeds = new IntList[planes.length];
        Arrays.setAll(seeds, unused -> new IntList());
        carried = new BitSet[planes.length];
        Arrays.setAll(carried, unused -> new BitSet());
        disturbed = lattice.borders(labels);
        votes = new int[planes.length];
    }

    /** Improves labels in place. Each must start as its pixel's likeliest class, or be anchored. */
    static void improve(Lattice lattice, Tile probabilities, short[] labels, BitSet anchored, double mu) {
        new AlphaExpansion(lattice, probabilities, labels, anchored, mu).run();
    }

    private void run() {
        for (int pixel = disturbed.nextSetBit(0); pixel >= 0; pixel = disturbed.nextSetBit(pixel + 1)) {
            if (isContent(pixel)) {
                disturbed.clear(pixel);
            } else {
                settle(pixel);
            }
        }
        sow();
        GridMaxFlow flow = new GridMaxFlow(lattice, this);
        for (int idle = 0; idle < planes.length; alpha = (short) ((alpha + 1) % planes.length)) {
            idle = seeds[alpha].size() == 0 ? idle + 1 : 0;
            flow.cut(seeds[alpha], carried[alpha], pixel -> relabel(pixel, alpha));
            sow();
            seeds[alpha].clear();
        }
    }

    /** Whether the pixel's class leads by more than its neighbours of other classes could outweigh. */
    private boolean isContent(int pixel) {
        int differing = 0;
        for (int links = lattice.links(pixel); links != 0; links &= links - 1) {
            differing += labels[lattice.neighbor(pixel, Integer.numberOfTrailingZeros(links))] != labels[pixel] ? 1 : 0;
        }
        int rival = 0;
        for (int k = 0; k < planes.length; k++) {
            rival = Math.max(rival, k == labels[pixel] ? 0 : Float.floatToRawIntBits(planes[k][pixel]));
        }
        return Costs.ofBits(rival) - cost(pixel, labels[pixel]) >= 2 * half * differing;
    }

    /** Gives one pixel its best class among its neighbours', which clears speckle far more cheaply than a cut. */
    private void settle(int pixel) {
        countVotes(pixel);
        short best = labels[pixel];
        int least = cost(pixel, best) - 2 * half * votes[best];
        votes[best] = 0;
        for (int links = lattice.links(pixel); links != 0; links &= links - 1) {
            short other = labels[lattice.neighbor(pixel, Integer.numberOfTrailingZeros(links))];
            int cost = cost(pixel, other) - 2 * half * votes[other];
            best = cost < least ? other : best;
            least = Math.min(cost, least);
            votes[other] = 0;
        }
        if (best != labels[pixel] && !anchored.get(pixel)) {
            relabel(pixel, best);
        }
    }

    private void relabel(int pixel, short label) {
        labels[pixel] = label;
        disturbed.set(pixel);
        for (int links = lattice.links(pixel); links != 0; links &= links - 1) {
            disturbed.set(lattice.neighbor(pixel, Integer.numberOfTrailingZeros(links)));
        }
    }

    private void sow() {
        for (int pixel = disturbed.nextSetBit(0); pixel >= 0; pixel = disturbed.nextSetBit(pixel + 1)) {
            sow(pixel);
        }
        disturbed.clear();
    }

    /** Makes a pixel a seed of each class that it leans to, or whose last flow ran through it. */
    private void sow(int pixel) {
        int own = labels[pixel];
        countVotes(pixel);
        int stay = cost(pixel, own) + half * (Integer.bitCount(lattice.links(pixel)) - votes[own]);
        for (int k = 0; k < planes.length; k++) {
            int gain = stay + half * votes[k] - cost(pixel, k);
            votes[k] = 0;
            if (k != own && (carried[k].get(pixel) || (gain > 0 && gain > held(pixel, k)))) {
                seeds[k].add(pixel);
            }
        }
    }

    /** The capacity of a pixel's edges to neighbours that can never take a class. */
    private int held(int pixel, int label) {
        int held = 0;
        for (int links = lattice.links(pixel); links != 0; links &= links - 1) {
            int neighbor = lattice.neighbor(pixel, Integer.numberOfTrailingZeros(links));
            if (cost(neighbor, label) - cost(neighbor, labels[neighbor]) >= certainLead) {
                held += labels[neighbor] == labels[pixel] ? 2 * half : half;
            }
        }
        return held;
    }

    private void countVotes(int pixel) {
        for (int links = lattice.links(pixel); links != 0; links &= links - 1) {
            votes[labels[lattice.neighbor(pixel, Integer.numberOfTrailingZeros(links))]]++;
        }
    }

    /**
     * The source side switches to alpha. Two neighbours of different other classes save mu only if both switch: half of
     * it is credited to each, and an edge of that half takes it back if they part.
     */
    @Override
    public int describe(int pixel, int[] capacities, int at) {
        short own = labels[pixel];
        int gain = cost(pixel, own) - cost(pixel, alpha);
        if (gain <= -certainLead || own == alpha || anchored.get(pixel)) {
            return GridMaxFlow.BOTTOMLESS;
        }
        for (int links = lattice.links(pixel); links != 0; links &= links - 1) {
            int direction = Integer.numberOfTrailingZeros(links);
            short other = labels[lattice.neighbor(pixel, direction)];
            int credit = (other != own ? half : 0) + (other == alpha ? half : 0);
            gain += credit;
            capacities[at + direction] = 2 * half - credit;
        }
        return gain;
    }

    private int cost(int pixel, int label) {
        return Costs.ofProbability(planes[label][pixel]);
    }
}
