package org.geomlr.engine.questions;

import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Tile;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.select.Candidate;

/** Keeps the most useful pixels of each likeliest class, however many tiles are offered. */
final class Shortlist {
    /** A candidate and how much its label would help. */
    record Entry(Candidate candidate, float priority) {}

    private static final Comparator<Entry> WORST_FIRST = Comparator.comparingDouble(Entry::priority)
            .thenComparing(entry -> entry.candidate().pixel(), Comparator.reverseOrder());

    private final int capacity;
    private final Map<Integer, PriorityQueue<Entry>> byClass = new TreeMap<>();

    Shortlist(int capacity) {
        this.capacity = capacity;
    }

    void offer(Entry entry) {
        PriorityQueue<Entry> best =
                byClass.computeIfAbsent(entry.candidate().likeliest(), k -> new PriorityQueue<>(WORST_FIRST));
        best.add(entry);
        if (best.size() > capacity) {
            best.remove();
        }
    }

    List<Candidate> candidates() {
        return byClass.values().stream()
                .flatMap(Collection::stream)
                .map(Entry::candidate)
                .toList();
    }

    /**
     * The best pixel of each cell of a tile, so that one doubtful patch cannot fill the list; and the tile's very best,
     * so that a small area still yields a whole batch.
     *
     * @param priorities negative infinity for a pixel that may not be suggested
     */
    static List<Entry> of(Tile beliefs, float[] priorities, int cell, int batch) {
        Window window = beliefs.window();
        BitSet chosen = new BitSet();
        for (Window part : window.split(cell, cell)) {
            int best = window.index(part.x(), part.y());
            for (int y = part.y(); y < part.bottom(); y++) {
                for (int i = window.index(part.x(), y); i < window.index(part.right(), y); i++) {
                    best = priorities[i] > priorities[best] ? i : best;
                }
            }
            chosen.set(best);
        }
        PriorityQueue<Integer> top = new PriorityQueue<>(Comparator.comparingDouble(i -> priorities[i]));
        for (int i = 0; i < priorities.length; i++) {
            if (top.size() < batch || priorities[i] > priorities[top.element()]) {
                top.add(i);
            }
            if (top.size() > batch) {
                top.remove();
            }
        }
        top.forEach(chosen::set);
        return chosen.stream()
                .filter(i -> priorities[i] > Float.NEGATIVE_INFINITY)
                .mapToObj(i -> new Entry(
                        new Candidate(
                                new Pixel(window.x() + i % window.width(), window.y() + i / window.width()),
                                beliefs.pixel(i)),
                        priorities[i]))
                .toList();
    }
}
