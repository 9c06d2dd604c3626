package org.geomlr.engine.spatial;

import java.util.Arrays;
import java.util.BitSet;
import org.geomlr.engine.image.Tile;

/**
 * Lowers the Potts energy by expansion moves (Boykov, Veksler and Zabih 2001) until none helps. Exact for two classes.
 *
 * <p>A move can only start at a border between classes, or where a pixel has left its likeliest class. Such pixels go
 * into a journal, as do the surroundings of each change, and each class takes up the journal where it left off. Pixels
 * that are certain, or settled, cost nothing.
 */
final class AlphaExpansion implements GridMaxFlow.Network {
    /** More than all of a pixel's edges can carry. */
    private static final int IMMOVABLE = 1 << 28;

    private final Lattice lattice;
    private final float[][] planes;
    private final short[] labels;
    private final BitSet anchored;
    private final int half;
    private final GridMaxFlow flow;
    private final IntList journal = new IntList();
    private final BitSet noted = new BitSet();
    private final IntList seeds = new IntList();
    private final int[] unusedCapacities;
    private short alpha;

    private AlphaExpansion(Lattice lattice, Tile probabilities, short[] labels, BitSet anchored, double mu) {
        this.lattice = lattice;
        this.planes = probabilities.planes();
        this.labels = labels;
        this.anchored = anchored;
        half = Costs.of(mu / 2);
        flow = new GridMaxFlow(lattice, this);
        unusedCapacities = new int[lattice.directions()];
    }

    /** Improves labels in place. Each must start as its pixel's likeliest class, or be anchored. */
    static void improve(Lattice lattice, Tile probabilities, short[] labels, BitSet anchored, double mu) {
        new AlphaExpansion(lattice, probabilities, labels, anchored, mu).run();
    }

    private void run() {
        for (int y = 0; y < lattice.height(); y++) {
            noteBorders(y * lattice.width(), (y + 1) * lattice.width());
        }
        int[] read = new int[planes.length];
        BitSet[] carried = new BitSet[planes.length];
        Arrays.setAll(carried, unused -> new BitSet(lattice.size()));
        for (; read[alpha] < journal.size(); alpha = (short) ((alpha + 1) % planes.length)) {
            gatherSeeds(read[alpha], carried[alpha]);
            noted.clear();
            flow.cut(seeds, carried[alpha], this::switchToAlpha);
            read[alpha] = journal.size();
        }
    }

    private void noteBorders(int from, int to) {
        for (int pixel = from; pixel < to; pixel++) {
            int differing = 0;
            for (int links = lattice.links(pixel); links != 0; links &= links - 1) {
                differing +=
                        labels[lattice.neighbor(pixel, Integer.numberOfTrailingZeros(links))] != labels[pixel] ? 1 : 0;
            }
            if (differing > 0 && lead(pixel) < 2 * half * differing) {
                journal.add(pixel);
            }
        }
    }

    /** How much more the cheapest other class costs than the pixel's own. */
    private int lead(int pixel) {
        int rival = 0;
        for (int k = 0; k < planes.length; k++) {
            rival = Math.max(rival, k == labels[pixel] ? 0 : Float.floatToRawIntBits(planes[k][pixel]));
        }
        return Costs.ofBits(rival) - cost(pixel, labels[pixel]);
    }

    private void gatherSeeds(int from, BitSet carried) {
        seeds.clear();
        for (int i = from; i < journal.size(); i++) {
            int pixel = journal.get(i);
            if (labels[pixel] != alpha && (carried.get(pixel) || describe(pixel, unusedCapacities, 0) > 0)) {
                seeds.add(pixel);
            }
        }
    }

    private void switchToAlpha(int pixel) {
        labels[pixel] = alpha;
        note(pixel);
        for (int links = lattice.links(pixel); links != 0; links &= links - 1) {
            note(lattice.neighbor(pixel, Integer.numberOfTrailingZeros(links)));
        }
    }

    private void note(int pixel) {
        if (!noted.get(pixel)) {
            noted.set(pixel);
            journal.add(pixel);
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
        if (gain <= -2 * half * lattice.directions() || anchored.get(pixel)) {
            return -IMMOVABLE;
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
